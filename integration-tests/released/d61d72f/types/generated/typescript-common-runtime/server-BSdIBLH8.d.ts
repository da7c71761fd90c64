import { i as SchemaLibrary } from "./library-DMhIHY1W.js";
import { t as BodyCodec } from "./body-codec-yKcTky0f.js";
import { _ as MediaKind, g as SecuritySchemes, u as Serializations } from "./events-DE5Jnocj.js";
import { Readable } from "node:stream";
import { IncomingMessage, RequestListener, Server, ServerResponse } from "node:http";
import { AddressInfo, ListenOptions } from "node:net";
import { PeerCertificate } from "node:tls";

type HeaderMap = Map<string, string | string[]>;
type SentHeaders = ReadonlyMap<string, string | string[]>;
type Chunk = string | Uint8Array;
interface Outgoing {
  readonly status: number;
  readonly headers: SentHeaders;
  readonly body: OutgoingBody | undefined;
}
type OutgoingBody = JsonBody | DataBody | StreamBody;
interface JsonBody {
  readonly kind: "json";
  readonly value: object;
}
interface DataBody {
  readonly kind: "data";
  readonly data: string | Buffer;
}
interface StreamBody {
  readonly kind: "stream";
  readonly isLive: boolean;
  next(): Promise<Chunk | null>;
  release(): void;
}
declare function withoutBody(outgoing: Outgoing): Outgoing;
declare function isAdditive(name: string): boolean;
declare function describesBody(name: string): boolean;
interface DocsOptions {
  readonly description: object;
  readonly path?: string | undefined;
  readonly assets?: string | undefined;
}
interface Issue {
  readonly in: "path" | "query" | "header" | "cookie" | "body" | "status";
  readonly path: readonly (string | number)[];
  readonly message: string;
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
declare const PROBLEM_JSON = "application/problem+json";
interface ProblemDetails {
  readonly type: "about:blank";
  readonly title: string;
  readonly status: number;
  readonly detail?: string;
  readonly issues?: readonly Issue[];
}
interface ProblemAnswer {
  readonly body: ProblemDetails;
  readonly headers: Readonly<Record<string, string>>;
}
declare function problemOfError(error: unknown): ProblemAnswer;
declare function isUnknownPath(method: string, allowed: readonly string[]): boolean;
declare function problemOfUnserved(method: string, allowed: readonly string[]): ProblemAnswer;
interface FormattedError {
  readonly body: unknown;
  readonly contentType?: string | undefined;
  readonly status?: number | undefined;
}
interface ErrorOptions<Native> {
  readonly formatError?: ((problem: ProblemDetails, error: AnsweredError) => FormattedError | undefined) | undefined;
  readonly onError?: ((error: AnsweredError, native: Native) => unknown) | undefined;
}
type AnsweredError = Error & Partial<Pick<RuntimeError, "status" | "phase" | "operationId" | "issues" | "expose" | "headers">>;
interface CommonAppOptions<Native> extends ErrorOptions<Native> {
  readonly basePath?: string | undefined;
  readonly docs?: DocsOptions | false | undefined;
}
declare function settleBasePath(basePath?: string | undefined): string;
interface Answers<Native> {
  toError(thrown: unknown, native: Native, res?: object): Outgoing;
  toUnserved(method: string, allowed: readonly string[], native: Native): Outgoing;
  report(thrown: unknown, native: Native, res?: object): void;
}
declare function createAnswers<Native>({
  formatError,
  onError
}: ErrorOptions<Native>, log?: (error: Error, native: Native) => void): Answers<Native>;
type DocsAnswers = (method: string, path: string) => Promise<Outgoing> | undefined;
declare function createDocsAnswers({
  docs,
  basePath
}: CommonAppOptions<never>): DocsAnswers | undefined;
interface CloseOptions {
  readonly timeout?: number | undefined;
}
interface Closable {
  readonly close: (options?: CloseOptions) => Promise<void>;
}
declare function closerOf(server: Server): Closable["close"];
interface Listening {
  readonly server: Server;
  readonly address: AddressInfo;
}
declare function listen(app: RequestListener, port?: number | ListenOptions): Promise<Listening & Closable>;
declare function listenOptionsOf(port?: number | ListenOptions): ListenOptions;
declare function addressOf(server: Server): AddressInfo;
interface Api {
  readonly schemaLibrary: SchemaLibrary<never>;
  readonly operations: Operations;
  readonly securitySchemes?: SecuritySchemes;
  readonly allRoutes?: Routes;
  readonly omitsNulls?: boolean;
  readonly mapsTypes?: boolean;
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
  readonly codec?: BodyCodec;
}
interface Limits {
  readonly body: number;
  readonly upload: number;
  readonly parts: number;
  readonly depth: number;
  readonly containers: number;
  readonly issues: number;
}
type PublicLimits = Omit<Limits, "containers"> & Partial<Pick<Limits, "containers">>;
type GivenLimits = { readonly [Name in keyof Limits]?: number | undefined };
interface OperationInfo {
  readonly operationId: string;
  readonly method: string;
  readonly path: string;
  readonly tags: readonly string[];
}
type ByOperation<Value> = Value | ((operation: OperationInfo) => Value | undefined);
interface Uploads {
  readonly directory: string;
}
type UnknownQuery = "ignore" | "refuse";
interface CommonRouterOptions<Middleware> {
  readonly security?: object | "external" | undefined;
  readonly middleware?: ByOperation<readonly Middleware[]> | undefined;
  readonly limits?: ByOperation<GivenLimits> | undefined;
  readonly uploads?: Uploads | undefined;
  readonly unknownQuery?: UnknownQuery | undefined;
  readonly validateResponses?: boolean | "report" | undefined;
  readonly onInvalidResponse?: ((error: RuntimeError) => unknown) | undefined;
  readonly etag?: boolean | undefined;
  readonly keepAlive?: number | false | undefined;
}
type ListenerOptions = Omit<CommonRouterOptions<never>, "middleware"> & CommonAppOptions<IncomingMessage>;
declare function createRequestListener(api: Api, implementation: object, options?: ListenerOptions): RequestListener;
interface NodeAnswers<Request> {
  sendError(thrown: unknown, req: Request, res: ServerResponse): void;
  sendUnserved(allowed: readonly string[], req: Request, res: ServerResponse): void;
}
declare function createNodeAnswers<Request extends IncomingMessage>(options: ErrorOptions<Request>): NodeAnswers<Request>;
interface Parsed {
  readonly body?: unknown;
  readonly rawBody?: unknown;
  readonly file?: unknown;
  readonly files?: unknown;
}
type BodyState = "absent" | "unread" | "taken";
type TakeChunk = (chunk: Buffer) => unknown;
declare abstract class Exchange {
  abstract readonly method: string;
  abstract readonly target: string;
  abstract readonly parsed: Parsed;
  abstract readonly native: readonly unknown[];
  abstract header(name: string): string | undefined;
  abstract peerCertificate(): PeerCertificate | undefined;
  abstract responseHeader(name: string): string | undefined;
  abstract isAnswered(): boolean;
  abstract onShutdown(listener: () => void): void;
  protected abstract watchClose(): void;
  protected abstract sentBodyState(): BodyState;
  protected abstract readSentBody(take: TakeChunk): Promise<void>;
  protected abstract shortSentBody(limit: number): Buffer | Promise<Buffer> | undefined;
  bodyState(): BodyState;
  readBody(take: TakeChunk): Promise<void>;
  isBodyNear(): boolean;
  shortBody(limit: number): Buffer | Promise<Buffer> | undefined;
  keepBody(gather: (read: (take: TakeChunk) => Promise<void>) => Promise<Buffer>): Promise<Buffer>;
  onClose(listener: (isComplete: boolean) => void): void;
  close(isComplete: boolean): void;
  get signal(): AbortSignal;
  isAbort(error: unknown): boolean;
  abortStatus(): 499 | 503;
  afterwards(cleanup: () => void): void;
  handled(): void;
}
type Piece = {
  done?: false;
  value: Uint8Array | string;
} | {
  done: true;
};
declare function passOn(next: () => Promise<Piece>, take: TakeChunk): Promise<void>;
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
type Sendable<Value, Absent = never> = Alike<Value, Absent> | WithToJson<Value, Absent>;
interface WithToJson<Value, Absent> {
  toJSON(key: string): Alike<Value, Absent>;
}
type Alike<Value, Absent> = Value extends number ? Value | BigIntOf<Value> : Value extends bigint ? Value | NumberOf$1<Value> : Value extends readonly (infer Item)[] ? "0" extends keyof Value ? readonly Sendable<Item, Absent>[] & Positions<Value, Absent> : readonly Sendable<Item, Absent>[] : Value extends string | Date | Blob | ((...args: never) => unknown) ? Value : Value extends object ? Objects<Value, Absent> : Value;
type Objects<Value, Absent> = [keyof Value] extends [never] ? Value : Value | (Properties<Value, Absent> & object);
type Properties<Value, Absent> = { readonly [Key in keyof Value]: Sendable<Value[Key], Absent> | (undefined extends Value[Key] ? Absent : never) };
type Positions<Tuple, Absent> = { readonly [Key in keyof Tuple as Key & (`${number}` | "length")]: Key extends "length" ? Tuple[Key] : Sendable<Tuple[Key], Absent> };
type BigIntOf<Value extends number> = `${Value}` extends `${infer Same extends bigint}` ? Same : number extends Value ? bigint : never;
type NumberOf$1<Value extends bigint> = bigint extends Value ? number : `${Value}` extends `${infer Same extends number}` ? Same : never;
type OmitsNulls<Responses> = { [Status in keyof Responses]: Responses[Status] & {
  omitsNulls: true;
} };
type BinaryBody = Blob | Uint8Array | AsyncIterable<Uint8Array | string>;
type Items<Item> = AsyncIterable<Item> | (Iterable<Item> & object);
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type NumberOf<Text> = Text extends `${infer Value extends number}` ? Value : never;
type Range = `${2 | 3 | 4 | 5}XX`;
type CodesIn<Key> = Key extends `${infer First}XX` ? NumberOf<`${First}${Digit}${Digit}`> : Key;
type Codes<Key, Keys> = Key extends number ? Key : Key extends "default" ? Exclude<CodesIn<Range>, CodesIn<Keys>> : Exclude<CodesIn<Key>, Keys>;
type KeyFor<Code extends number, Keys> = Code extends Keys ? Code : `${Code}` extends `${infer First}${string}` ? `${First}XX` extends Keys ? `${First}XX` : "default" : "default";
type ResponseFor<Responses, Code extends number> = Responses[KeyFor<Code, keyof Responses> & keyof Responses];
type AbsentIn<Response> = Response extends {
  omitsNulls: true;
} ? null : never;
type SendableBody<Body, Absent> = [Body] extends [undefined] ? Body : BinaryBody extends Body ? Body : AsyncIterable<never> extends Body ? Items<Sendable<ItemOf<Body>, Absent>> | Extract<Body, undefined> : Sendable<Body, Absent>;
type ItemOf<Body> = Body extends AsyncIterable<infer Item> ? Item : never;
type BodyOf<Response> = "body" extends keyof Response ? SendableBody<Response["body"], AbsentIn<Response>> : undefined;
type SendableContent<Content, Absent> = { [Type in keyof Content]: SendableBody<Content[Type], Absent> };
type DeclaredHeaders<Headers, Absent> = { [Name in keyof Headers]: Sendable<Headers[Name], Absent> | (undefined extends Headers[Name] ? Absent : never) | (Name extends "set-cookie" ? readonly string[] : never) };
interface AnyHeaders {
  readonly [name: string]: string | number | bigint | boolean | Date | readonly string[] | undefined;
}
type HeadersOf<Response> = "headers" extends keyof Response ? DeclaredHeaders<NonNullable<Response["headers"]>, AbsentIn<Response>> & Record<string, unknown> : AnyHeaders;
type SpellingOf<Name, Spellings> = Spellings extends string ? Lowercase<Spellings> extends Name ? Spellings : never : never;
type Spelled<Headers, Names extends string> = { [Name in keyof Headers as string extends Names ? Name : Name extends Lowercase<Names> ? SpellingOf<Name, Names> : Name]: Headers[Name] } & { [Name in Names]?: unknown };
type NoBody = "the body is missing: add .body(value)";
type NoHeaders = "required headers are missing: add .headers(values)";
type RequiredOf<Response> = (Response extends {
  body: unknown;
} | {
  content: unknown;
} ? NoBody : never) | (Response extends {
  headers: infer Headers;
} ? (object extends Headers ? never : NoHeaders) : never);
interface Reply<Missing, Body, Headers> {
  readonly "~missing": Missing;
  body(body: Body): Reply<Exclude<Missing, NoBody>, Body, Headers>;
  headers<Names extends string = never>(headers: Spelled<Headers, Names>): Reply<Exclude<Missing, NoHeaders>, Body, Partial<Headers>>;
  contentType(mediaType: string): Reply<Missing, Body, Headers>;
}
type Essence<Type> = Type extends `${infer Bare};${string}` ? Bare : Type;
type Within<Type> = Type extends `${infer Before}*${infer After}` ? `${Before}${string}${Within<After>}` : Type;
type Concrete<Type> = Within<Essence<Type>> | `${Within<Essence<Type>> & string};${string}`;
type Taking<Content, Body> = { [Type in keyof Content as Body extends Content[Type] ? Type : never]: Body };
type Covering<Content, Chosen> = Chosen extends keyof Content ? Pick<Content, Chosen> : Essence<Chosen> extends keyof Content ? Pick<Content, Essence<Chosen>> : { [Type in keyof Content as Chosen extends Concrete<Type> ? Type : never]: Content[Type] };
interface NegotiatedReply<Missing, Content, Headers> {
  readonly "~missing": Missing;
  body<Body extends Content[keyof Content]>(body: Body): NegotiatedReply<Exclude<Missing, NoBody>, Taking<Content, Body>, Headers>;
  headers<Names extends string = never>(headers: Spelled<Headers, Names>): NegotiatedReply<Exclude<Missing, NoHeaders>, Content, Partial<Headers>>;
  contentType<Chosen extends Concrete<keyof Content> & string>(mediaType: Chosen): NegotiatedReply<Missing, Covering<Content, Chosen>, Headers>;
}
type ReplyTo<Response> = Response extends unknown ? "content" extends keyof Response ? NegotiatedReply<RequiredOf<Response>, SendableContent<NonNullable<Response["content"]>, AbsentIn<Response>>, HeadersOf<Response>> : Reply<RequiredOf<Response>, BodyOf<Response>, HeadersOf<Response>> : never;
type MethodName<Key> = Key extends number ? `with${Key}` : Key extends `${infer First}XX` ? `withStatusCode${First}xx` : "withDefault";
type DeclaredStatus<Code> = Code | {
  readonly "~status": never;
};
type Responder<Responses> = [Responses] extends [unknown] ? Respond<"only with a declared status", keyof Responses, Responses> : never;
type Respond<_How, _Statuses, Responses> = { readonly [Key in keyof Responses as MethodName<Key>]: Key extends number ? () => ReplyTo<Responses[Key]> : <Code extends (Key extends "default" ? number : CodesIn<Key>)>(status: Code) => ReplyTo<ResponseFor<Responses, Code & number>> } & {
  readonly withStatus: <Code extends ("default" extends keyof Responses ? number : DeclaredStatus<CodesIn<keyof Responses> & number>)>(status: Code) => ReplyTo<ResponseFor<Responses, Code & number>>; readonly signal: AbortSignal;
};
type PlainBody<Response> = "content" extends keyof Response ? PlainContent<SendableContent<Response["content"], AbsentIn<Response>>> : (Response extends {
  body: unknown;
} ? {
  body: BodyOf<Response>;
} : {
  body?: BodyOf<Response>;
}) & {
  contentType?: string;
};
type PlainContent<Content> = Content extends undefined ? {
  body?: undefined;
} : { [Type in keyof Content]: {
  body: Content[Type];
  contentType?: Concrete<Type>;
} }[keyof Content];
type PlainHeaders<Response> = NoHeaders extends RequiredOf<Response> ? {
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
type Result<Responses> = [Responses] extends [unknown] ? Expected<"a reply from respond, or { status, body }, with a declared status", keyof Responses, Responses> : never;
type Expected<_What, _Statuses, Responses> = CompleteReply | PlainReply<Responses> | symbol;
declare function requireWritable(value: unknown): void;
declare function allowedMethodsOf(native: object): readonly string[];
declare function noteAllowedMethods(native: object, methods: readonly string[]): void;
interface Route {
  readonly method: string;
  readonly path: string;
  readonly names: readonly string[];
}
interface RouteMatch {
  readonly route: Route;
  readonly values: readonly string[];
}
declare class RouteTable {
  readonly routes: Route[];
  constructor(routes: Routes);
  find(method: string, path: string): RouteMatch | undefined;
  isUnrivalled(route: Route): boolean;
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
  readonly rawBody: () => Promise<Buffer>;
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
declare class NodeExchange extends Exchange {
  protected readonly req: IncomingMessage;
  protected readonly res: ServerResponse;
  readonly native: readonly unknown[];
  readonly parsed: Parsed;
  readonly method: string;
  constructor(req: IncomingMessage, res: ServerResponse, native: readonly unknown[], parsed?: object);
  get target(): string;
  header(name: string): string | undefined;
  peerCertificate(): PeerCertificate | undefined;
  responseHeader(name: string): string | undefined;
  isAnswered(): boolean;
  onShutdown(listener: () => void): void;
  protected watchClose(): void;
  protected sentBodyState(): BodyState;
  override isBodyNear(): boolean;
  protected shortSentBody(limit: number): Buffer | undefined;
  protected readSentBody(take: TakeChunk): Promise<void>;
}
interface NodeRequest {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly parsed: Parsed;
  readonly native: readonly unknown[];
}
interface NodeReply {
  readonly status: number;
  readonly headers: HeaderMap;
  readonly body: NodeBody | undefined;
}
type NodeBody = DataBody | (JsonBody & {
  readonly isClosed: boolean;
}) | (StreamBody & {
  readonly readable: Readable;
});
type ErrorClass = new (failure: Failure) => RuntimeError;
interface Setting {
  readonly api: Api;
  readonly implementation: Readonly<Record<string, unknown>>;
  readonly errorClass: ErrorClass;
  readonly security: SecurityHandlers | undefined;
  readonly options: CommonRouterOptions<unknown>;
  readonly keepsJson: boolean;
}
declare class Endpoint {
  readonly info: OperationInfo;
  constructor(key: string, operation: Operation, setting: Setting);
  answer<Sent>({
    values
  }: RouteMatch, exchange: Exchange, send: (outgoing: Outgoing | undefined) => Sent, recover?: (error: RuntimeError) => Sent): Promise<Sent>;
  serve(match: RouteMatch, request: NodeRequest): Promise<NodeReply | undefined>;
  fail(phase: Phase, thrown: unknown, exchange?: Exchange): RuntimeError;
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
interface FullDispatcher<Middleware> extends Dispatcher<Middleware> {
  methodsAt(path: string): string[];
  isUnrivalled(route: Route): boolean;
}
interface Preferences {
  readonly keepsJson?: boolean;
}
declare function createDispatcher<Middleware>(api: Api, implementation: object, options: CommonRouterOptions<Middleware>, errorClass: ErrorClass, {
  keepsJson
}?: Preferences): FullDispatcher<Middleware>;
declare function addParams(params: Record<string, unknown>, {
  route,
  values
}: RouteMatch): void;
type Prefix = readonly (string | undefined)[];
declare function prefixOf(pattern: string, literalIn: (segment: string) => string | undefined): Prefix;
declare function pathBelow(prefix: Prefix, path: string): string | undefined;
declare function routeNameOf(mount: string, path: string): string;
type Finder<Middleware> = (method: string, target: string) => Match<Middleware> | undefined;
declare function createFinder<Middleware>(dispatcher: FullDispatcher<Middleware>, prefix: Prefix, paths?: ReadonlySet<string>): Finder<Middleware>;
declare function pathOf(target: string): string;
interface Trace {
  readonly mountPath: string | undefined;
  setRoute(route: string): void;
  setLayer(framework: string, type: string, route: string): void;
}
declare function activeTrace(): Trace | undefined;
declare function sendReply(res: ServerResponse, {
  status,
  headers,
  body
}: Outgoing, onFault: (error: unknown) => void): void;
declare function setHeaders(res: ServerResponse, headers: SentHeaders): void;
declare function forgetBody(res: ServerResponse): void;
declare function readableOf(body: StreamBody, res: ServerResponse): Readable;
declare function cut(res: ServerResponse, error: unknown): void;
interface NodeBindings {
  readonly incoming: IncomingMessage;
  readonly outgoing: ServerResponse;
}
declare class WebExchange extends Exchange {
  readonly native: readonly unknown[];
  readonly parsed: Parsed;
  constructor(request: Request, native?: readonly unknown[], node?: NodeBindings);
  protected get sentLength(): number | undefined;
  get method(): string;
  get target(): string;
  header(name: string): string | undefined;
  peerCertificate(): PeerCertificate | undefined;
  responseHeader(_name: string): string | undefined;
  isAnswered(): boolean;
  onShutdown(listener: () => void): void;
  cut(error: unknown): boolean;
  protected watchClose(): void;
  protected sentBodyState(): BodyState;
  protected shortSentBody(limit: number): Promise<Buffer> | undefined;
  protected readSentBody(take: TakeChunk): Promise<void>;
  protected readAtOnce(): Promise<ArrayBuffer>;
}
declare function webBodyOf({
  body
}: Outgoing, exchange: WebExchange, onFault: (error: unknown) => void): string | Uint8Array | ReadableStream<Uint8Array> | null;
declare function untilRead(response: Response, exchange: WebExchange): Response;
export { Operations as $, allowedMethodsOf as A, Outgoing as At, BodyState as B, NodeReply as C, Failure as Ct, SecurityHandlersFor as D, isRuntimeError as Dt, Secured as E, RuntimeError as Et, OmitsNulls as F, CommonRouterOptions as G, passOn as H, Responder as I, Api as J, OperationInfo as K, Result as L, requireWritable as M, isAdditive as Mt, BinaryBody as N, withoutBody as Nt, SecurityOption as O, Issue as Ot, Items as P, Operation as Q, SkipResponse as R, createDispatcher as S, problemOfUnserved as St, BasicCredential as T, Phase as Tt, createNodeAnswers as U, TakeChunk as V, createRequestListener as W, Contract as X, Content as Y, Media as Z, Dispatcher as _, PROBLEM_JSON as _t, cut as a, listenOptionsOf as at, Target as b, isUnknownPath as bt, sendReply as c, closerOf as ct, pathOf as d, createDocsAnswers as dt, ResponseContract as et, createFinder as f, AnsweredError as ft, routeNameOf as g, settleBasePath as gt, prefixOf as h, FormattedError as ht, WebExchange as i, listen as it, noteAllowedMethods as j, describesBody as jt, RouteTable as k, DocsOptions as kt, setHeaders as l, Answers as lt, pathBelow as m, ErrorOptions as mt, webBodyOf as n, Listening as nt, forgetBody as o, Closable as ot, Prefix as p, CommonAppOptions as pt, PublicLimits as q, NodeBindings as r, addressOf as rt, readableOf as s, CloseOptions as st, untilRead as t, Routes as tt, activeTrace as u, createAnswers as ut, FullDispatcher as v, ProblemAnswer as vt, NodeExchange as w, HttpError as wt, addParams as x, problemOfError as xt, Match as y, ProblemDetails as yt, Input as z };