import { r as SchemaLibrary } from "./library-6nG6yH_i.js";
import { c as Serializations, h as MediaKind, m as SecuritySchemes, t as OutgoingEvent } from "./events-h0CDRyGM.js";
import { IncomingMessage, RequestListener, Server, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { AddressInfo, ListenOptions } from "node:net";
import { PeerCertificate } from "node:tls";

interface Issue {
  readonly in: "path" | "query" | "header" | "cookie" | "body" | "status";
  readonly path: readonly (string | number)[];
  readonly message: string;
}
interface Api {
  readonly schemaLibrary: SchemaLibrary<never>;
  readonly operations: Operations;
  readonly securitySchemes?: SecuritySchemes;
  readonly allRoutes?: Routes;
}
type Operations = Readonly<Record<string, Operation>>;
type Routes = Readonly<Record<string, readonly string[]>>;
interface Operation {
  readonly operationId?: string;
  readonly method: string;
  readonly path: string;
  readonly tags?: readonly string[];
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[];
  readonly contract: () => Contract;
}
type Schema = object;
type ParameterPart = "params" | "query" | "headers" | "cookies";
interface Contract extends Readonly<Partial<Record<ParameterPart, Schema>>> {
  readonly styles?: Readonly<Partial<Record<ParameterPart, Serializations>>>;
  readonly body?: BodyContract;
  readonly responses?: Readonly<Record<string, ResponseContract>>;
}
interface BodyContract {
  readonly required?: boolean;
  readonly content: Content;
}
interface ResponseContract {
  readonly content?: Content;
  readonly headers?: Schema;
  readonly styles?: Serializations;
}
type Content = Readonly<Record<string, Schema | Media>>;
interface Media {
  readonly schema?: Schema;
  readonly kind?: MediaKind;
  readonly encoding?: Serializations;
}
type Phase = "request_security" | "request_validation" | "request_handler" | "response_validation";
interface Failure {
  readonly phase: Phase;
  readonly operationId: string;
  readonly message: string;
  readonly status: number;
  readonly cause: unknown;
  readonly expose?: boolean;
  readonly headers?: Readonly<Record<string, string>>;
  readonly issues?: readonly Issue[];
}
declare class RuntimeError extends Error {
  readonly phase: Phase;
  readonly operationId: string;
  readonly status: number;
  readonly expose: boolean;
  readonly headers: Readonly<Record<string, string>>;
  readonly issues: readonly Issue[];
  constructor(failure: Failure);
}
declare function isRuntimeError(error: unknown, name: string): boolean;
declare class HttpError extends Error {
  override readonly name: string;
  readonly expose = true;
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  constructor(status: number, message?: string | undefined, options?: {
    readonly headers?: Readonly<Record<string, string>>;
    readonly cause?: unknown;
  });
}
interface Listening {
  readonly server: Server;
  readonly address: AddressInfo;
}
declare function listen(app: RequestListener, port?: number | ListenOptions): Promise<Listening>;
interface Limits {
  readonly body: number;
  readonly upload: number;
  readonly parts: number;
  readonly depth: number;
  readonly issues: number;
}
interface OperationInfo {
  readonly operationId: string;
  readonly method: string;
  readonly path: string;
  readonly tags: readonly string[];
}
interface CommonRouterOptions<Middleware> {
  readonly security?: object | "external" | undefined;
  readonly middleware?: readonly Middleware[] | ((operation: OperationInfo) => readonly Middleware[] | undefined) | undefined;
  readonly limits?: { readonly [Name in keyof Limits]?: number | undefined } | undefined;
  readonly validateResponses?: boolean | undefined;
}
declare const PROBLEM_JSON = "application/problem+json";
interface ProblemDetails {
  readonly type: "about:blank";
  readonly title: string;
  readonly status: number;
  readonly detail?: string;
  readonly issues?: readonly unknown[];
}
interface ProblemAnswer {
  readonly body: ProblemDetails;
  readonly headers: Readonly<Record<string, string>>;
}
declare function problemOfError(error: unknown): ProblemAnswer;
declare function problemOfUnserved(method: string, allowed: readonly string[]): ProblemAnswer;
declare function forgetBody(res: ServerResponse): void;
type Nothing = Record<never, never>;
interface Undeclared {
  params: Nothing;
  query: Nothing;
  headers: Nothing;
  cookies: Nothing;
  security: Nothing;
  body: undefined;
  contentType: string | undefined;
}
type Bodies<Content> = Content extends undefined ? {
  contentType: undefined;
  body: undefined;
} : { [Type in keyof Content]: {
  contentType: Type;
  body: Content[Type];
} }[keyof Content];
type Input<Request> = "content" extends keyof Request ? Omit<Request, "content"> & Omit<Undeclared, keyof Request | "body" | "contentType"> & Bodies<Request["content"]> : Request & Omit<Undeclared, keyof Request>;
declare const SkipResponse: typeof Symbol.species;
type BinaryBody = Blob | Uint8Array | AsyncIterable<Uint8Array | string>;
type Items<Item> = AsyncIterable<Item> | (Iterable<Item> & object);
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type NumberOf<Text> = Text extends `${infer Value extends number}` ? Value : never;
type Range = `${2 | 3 | 4 | 5}XX`;
type CodesIn<Key> = Key extends `${infer First}XX` ? NumberOf<`${First}${Digit}${Digit}`> : Key;
type Codes<Key, Keys> = Key extends number ? Key : Key extends "default" ? Exclude<CodesIn<Range>, CodesIn<Keys>> : Exclude<CodesIn<Key>, Keys>;
type KeyFor<Code extends number, Keys> = Code extends Keys ? Code : `${Code}` extends `${infer First}${string}` ? `${First}XX` extends Keys ? `${First}XX` : "default" : "default";
type ResponseFor<Responses, Code extends number> = Responses[KeyFor<Code, keyof Responses> & keyof Responses];
type Repeatable<Headers> = { [Name in keyof Headers]: Name extends "set-cookie" ? Headers[Name] | readonly string[] : Headers[Name] };
interface AnyHeaders {
  readonly [name: string]: string | number | boolean | readonly string[] | undefined;
}
type HeadersOf<Response> = "headers" extends keyof Response ? Repeatable<NonNullable<Response["headers"]>> & Record<string, unknown> : AnyHeaders;
type SpellingOf<Name, Spellings> = Spellings extends string ? Lowercase<Spellings> extends Name ? Spellings : never : never;
type Spelled<Headers, Names extends string> = { [Name in keyof Headers as string extends Names ? Name : Name extends Lowercase<Names> ? SpellingOf<Name, Names> : Name]: Headers[Name] } & { [Name in Names]?: unknown };
type RequiredOf<Response> = (Response extends {
  body: unknown;
} | {
  content: unknown;
} ? "body" : never) | (Response extends {
  headers: infer Headers;
} ? (object extends Headers ? never : "headers") : never);
interface Reply<Body, Headers, Missing> {
  readonly "~missing": Missing;
  body(body: Body): Reply<Body, Headers, Exclude<Missing, "body">>;
  headers<Names extends string = never>(headers: Spelled<Headers, Names>): Reply<Body, Partial<Headers>, Exclude<Missing, "headers">>;
  contentType(mediaType: string): Reply<Body, Headers, Missing>;
}
type Essence<Type> = Type extends `${infer Bare};${string}` ? Bare : Type;
type Within<Type> = Type extends `${infer Before}*${infer After}` ? `${Before}${string}${Within<After>}` : Type;
type Concrete<Type> = Within<Essence<Type>> | `${Within<Essence<Type>> & string};${string}`;
type Taking<Content, Body> = { [Type in keyof Content as Body extends Content[Type] ? Type : never]: Body };
type Covering<Content, Chosen> = Chosen extends keyof Content ? Pick<Content, Chosen> : Essence<Chosen> extends keyof Content ? Pick<Content, Essence<Chosen>> : { [Type in keyof Content as Chosen extends Concrete<Type> ? Type : never]: Content[Type] };
interface NegotiatedReply<Content, Headers, Missing> {
  readonly "~missing": Missing;
  body<Body extends Content[keyof Content]>(body: Body): NegotiatedReply<Taking<Content, Body>, Headers, Exclude<Missing, "body">>;
  headers<Names extends string = never>(headers: Spelled<Headers, Names>): NegotiatedReply<Content, Partial<Headers>, Exclude<Missing, "headers">>;
  contentType<Chosen extends Concrete<keyof Content> & string>(mediaType: Chosen): NegotiatedReply<Covering<Content, Chosen>, Headers, Missing>;
}
type ReplyTo<Response> = Response extends unknown ? "content" extends keyof Response ? NegotiatedReply<NonNullable<Response["content"]>, HeadersOf<Response>, RequiredOf<Response>> : Reply<"body" extends keyof Response ? Response["body"] : undefined, HeadersOf<Response>, RequiredOf<Response>> : never;
type MethodName<Key> = Key extends number ? `with${Key}` : Key extends `${infer First}XX` ? `withStatusCode${First}xx` : "withDefault";
type Responder<Responses> = { readonly [Key in keyof Responses as MethodName<Key>]: Key extends number ? () => ReplyTo<Responses[Key]> : <Code extends (Key extends "default" ? number : CodesIn<Key>)>(status: Code) => ReplyTo<ResponseFor<Responses, Code & number>> } & {
  readonly withStatus: <Code extends ("default" extends keyof Responses ? number : CodesIn<keyof Responses> & number)>(status: Code) => ReplyTo<ResponseFor<Responses, Code>>;
};
type PlainBody<Response> = "content" extends keyof Response ? PlainContent<Response["content"]> : ("body" extends keyof Response ? Pick<Response, "body"> : {
  body?: undefined;
}) & {
  contentType?: string;
};
type PlainContent<Content> = Content extends undefined ? {
  body?: undefined;
} : { [Type in keyof Content]: {
  body: Content[Type];
  contentType?: Concrete<Type>;
} }[keyof Content];
type PlainHeaders<Response> = "headers" extends RequiredOf<Response> ? {
  headers: HeadersOf<Response>;
} : {
  headers?: HeadersOf<Response>;
};
type PlainReply<Responses> = { [Key in keyof Responses]: {
  status: Codes<Key, keyof Responses>;
} & PlainBody<Responses[Key]> & PlainHeaders<Responses[Key]> }[keyof Responses];
interface CompleteReply extends Record<"body" | "headers" | "contentType", (value: never) => unknown> {
  readonly "~missing": never;
}
type Result<Responses> = CompleteReply | PlainReply<Responses> | symbol;
declare function requireWritable(value: unknown): void;
interface Parsed {
  readonly body?: unknown;
  readonly file?: unknown;
  readonly files?: unknown;
}
interface Exchange {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly parsed: Parsed;
  readonly native: readonly unknown[];
}
type HeaderMap = Map<string, string | string[]>;
type Streamable = Blob | AsyncIterable<unknown> | Iterable<unknown>;
type Encode = (item: unknown, index: number) => string | Uint8Array;
declare class StreamBody {
  readonly kind = "stream";
  readonly isLive: boolean;
  constructor(body: Streamable, encode: Encode, isLive: boolean);
  get readable(): Readable;
  start(res: ServerResponse, toError: (fault: unknown) => Error): Promise<void>;
}
type OutgoingBody = {
  readonly kind: "json";
  readonly value: object;
  readonly isClosed: boolean;
} | {
  readonly kind: "data";
  readonly data: string | Buffer;
} | StreamBody;
interface Outgoing {
  readonly status: number;
  readonly headers: HeaderMap;
  readonly body: OutgoingBody | undefined;
}
declare function setHeaders(res: ServerResponse, headers: HeaderMap): void;
interface Route {
  readonly method: string;
  readonly path: string;
  readonly names: readonly string[];
}
interface RouteMatch {
  readonly route: Route;
  readonly values: readonly string[];
}
interface BasicCredential {
  readonly username: string;
  readonly password: string;
}
type CredentialOf<Scheme> = Scheme extends {
  scheme: "basic";
} ? BasicCredential : Scheme extends {
  type: "mutualTLS";
} ? PeerCertificate : string;
interface SecurityInput<Credential> {
  readonly credential: Credential;
  readonly scopes: readonly string[];
}
type Refused = false | null | undefined | 0 | "";
type SecurityHandler<Credential, Principal, Native> = (input: SecurityInput<Credential>, native: Native) => Principal | Refused | PromiseLike<Principal | Refused>;
type SecurityHandlersFor<Schemes, Principals, Native> = { readonly [Name in keyof Schemes]: SecurityHandler<CredentialOf<Schemes[Name]>, Name extends keyof Principals ? Principals[Name] : unknown, Native> };
type Secured<Principals, Alternatives extends readonly (keyof Principals)[], Names extends keyof Principals = Alternatives[number]> = Alternatives extends unknown ? Pick<Principals, Alternatives[number]> & { [Name in Exclude<Names, Alternatives[number]>]?: undefined } : never;
interface SecurityOption<Handlers, Needed extends keyof Handlers> {
  readonly security: (Pick<Handlers, Needed> & Partial<Handlers>) | "external";
}
type AnySecurityHandler = SecurityHandler<unknown, unknown, unknown>;
type SecurityHandlers = ReadonlyMap<string, AnySecurityHandler>;
type ErrorClass = new (failure: Failure) => RuntimeError;
interface Setting {
  readonly api: Api;
  readonly implementation: object;
  readonly errorClass: ErrorClass;
  readonly security: SecurityHandlers | undefined;
  readonly limits: Limits;
  readonly validateResponses: boolean;
}
declare class Endpoint {
  readonly info: OperationInfo;
  constructor(key: string, operation: Operation, setting: Setting);
  serve({
    values
  }: RouteMatch, exchange: Exchange): Promise<Outgoing | undefined>;
  fail(phase: Phase, thrown: unknown): RuntimeError;
}
interface Target<Middleware> {
  readonly endpoint: Endpoint;
  readonly middleware: readonly Middleware[];
}
interface Match<Middleware> extends RouteMatch {
  readonly target: Target<Middleware>;
}
interface Dispatcher<Middleware> {
  readonly methods: readonly string[];
  find(method: string, path: string): Match<Middleware> | undefined;
}
declare function createDispatcher<Middleware>(api: Api, implementation: object, options: CommonRouterOptions<Middleware>, errorClass: ErrorClass): Dispatcher<Middleware>;
declare function addParams(params: Record<string, unknown>, {
  route,
  values
}: RouteMatch): void;
export { type Api, type BasicCredential, type BinaryBody, type CommonRouterOptions, type Dispatcher, HttpError, type Input, type Issue, type Items, type Limits, type Listening, type Match, type OperationInfo, type Operations, type Outgoing, PROBLEM_JSON, type Phase, type ProblemAnswer, type Responder, type Result, type Routes, RuntimeError, type Secured, type SecurityHandlersFor, type SecurityOption, type SecuritySchemes, type OutgoingEvent as ServerSentEvent, SkipResponse, type Target, addParams, createDispatcher, forgetBody, isRuntimeError, listen, problemOfError, problemOfUnserved, requireWritable, setHeaders };