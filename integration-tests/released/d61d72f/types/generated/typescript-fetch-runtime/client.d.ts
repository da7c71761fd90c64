import { BodyCodec, ExpressionSource, MediaKind, SecuritySchemes, Serializations, ServerSentEvent } from "../typescript-common-runtime/wire.js";
import { SchemaLibrary } from "../typescript-common-runtime/schema.js";

interface Api {
  readonly operations: Operations;
  readonly baseUrl?: string;
  readonly securitySchemes?: SecuritySchemes;
  readonly tokenUrls?: Readonly<Record<string, string>>;
  readonly schemaLibrary?: SchemaLibrary<never>;
  readonly trustsResponses?: boolean;
  readonly omitsNulls?: boolean;
}
type LazySchema = () => object;
type Operations = Readonly<Record<string, Operation>>;
type ParameterPart = "params" | "query" | "headers" | "cookies";
interface Operation {
  readonly operationId?: string;
  readonly method: string;
  readonly path: string;
  readonly baseUrl?: string;
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[];
  readonly styles?: Readonly<Partial<Record<ParameterPart, Serializations>>>;
  readonly body?: Content;
  readonly input?: InputSchemas;
  readonly responses?: Readonly<Record<string, DeclaredResponse>>;
}
interface InputSchemas extends Readonly<Partial<Record<ParameterPart, LazySchema>>> {
  readonly body?: Readonly<Record<string, LazySchema>>;
  readonly needsBody?: boolean;
}
interface Exactness {
  readonly exact?: boolean;
}
interface DeclaredResponse extends Exactness {
  readonly content?: Content;
  readonly headers?: Readonly<Record<string, TextType>>;
  readonly styles?: Serializations;
  readonly headersSchema?: LazySchema;
}
type Content = readonly (string | Media)[];
interface Media extends Exactness {
  readonly type: string;
  readonly kind?: MediaKind;
  readonly encoding?: Serializations;
  readonly as?: TextType;
  readonly dataOnly?: boolean;
  readonly schema?: LazySchema;
  readonly codec?: BodyCodec;
}
type TextType = "string" | "number" | "boolean" | "json" | "any" | readonly [TextType] | FieldTypes;
interface FieldTypes {
  readonly [name: string]: TextType;
}
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type NumberOf<Text> = Text extends `${infer Value extends number}` ? Value : never;
type StatusIn<Range extends 1 | 2 | 3 | 4 | 5, Except = never> = Range extends unknown ? Exclude<NumberOf<`${Range}${Digit}${Digit}`>, Except> : never;
type MediaTypeIn<Range> = Range extends `${infer Before}*${infer After}` ? `${Before}${string}${MediaTypeIn<After>}` : Range;
interface Result<Status, Body = undefined, Headers = object, ContentType = string | undefined> {
  readonly status: Status;
  readonly body: Body;
  readonly headers: Headers;
  readonly contentType: ContentType;
  readonly response: Response;
}
interface FetchOptions extends Omit<RequestInit, "method" | "body" | "signal"> {
  timeout?: number | undefined;
  limits?: ResponseLimits | undefined;
  retry?: boolean | RetryOptions | undefined;
  middleware?: readonly Middleware[] | undefined;
}
interface ResponseLimits {
  body?: number | undefined;
  item?: number | undefined;
}
interface RetryOptions {
  attempts?: number | undefined;
  delay?: number | undefined;
  maxDelay?: number | undefined;
  methods?: readonly string[] | undefined;
  statuses?: readonly number[] | undefined;
}
interface OutgoingRequest {
  readonly operationId: string;
  readonly method: string;
  readonly url: URL;
  readonly headers: Headers;
  readonly body: string | Blob | undefined;
  readonly signal: AbortSignal;
}
type Middleware = (request: OutgoingRequest, next: (request?: OutgoingRequest) => Promise<Response>) => Response | PromiseLike<Response>;
type Fetch = (url: string, init: RequestInit) => Promise<Response>;
interface CallOptions extends FetchOptions {
  signal?: AbortSignal | undefined;
  baseUrl?: string | URL | undefined;
}
interface CommonOptions extends FetchOptions {
  baseUrl?: string | URL | undefined;
  fetch?: Fetch | undefined;
}
interface BasicCredential {
  readonly username: string;
  readonly password: string;
}
interface CredentialRequest {
  readonly operationId: string;
  readonly scopes: readonly string[];
}
interface CredentialContext {
  readonly tokenUrl: string | undefined;
  readonly fetch: Fetch | undefined;
  onRefused(forget: () => void): void;
}
type Credential<Value = string> = Value | undefined | ((request: CredentialRequest, context?: CredentialContext) => Value | undefined | PromiseLike<Value | undefined>);
interface AnyClientOptions extends CommonOptions {
  security?: object | undefined;
  baseUrls?: Readonly<Record<string, string | URL | undefined>> | undefined;
}
interface AnyInput extends Partial<Record<ParameterPart, object | undefined>> {
  body?: unknown;
  contentType?: string | undefined;
}
declare function buildClient<Client>(api: Api, options?: AnyClientOptions): Client;
interface ClientCredentialsOptions {
  clientId: string;
  clientSecret: string;
  tokenUrl?: string | URL | undefined;
  scopes?: readonly string[] | undefined;
  authentication?: "header" | "body" | undefined;
  parameters?: Readonly<Record<string, string>> | undefined;
  timeout?: number | undefined;
}
declare function clientCredentials(options: ClientCredentialsOptions): (request: CredentialRequest, context?: CredentialContext) => Promise<string>;
type Fixed = "baseUrl" | "redirect";
interface CommonSenderOptions extends Omit<CommonOptions, Fixed> {
  allowUrl: (url: URL) => boolean | PromiseLike<boolean>;
  sign?: ((body: Uint8Array<ArrayBuffer>, request: OutgoingRequest) => Readonly<Record<string, string>> | PromiseLike<Readonly<Record<string, string>>>) | undefined;
}
interface SendOptions extends Omit<CallOptions, Fixed> {
  sign?: CommonSenderOptions["sign"];
}
type CallbackSource = ExpressionSource;
declare function buildSenders<Senders>(api: Api, given: CommonSenderOptions): Senders;
type Variables = Readonly<Record<string, string | undefined>>;
type ServerUrl<Servers> = <Url extends keyof Servers>(url: Url, variables?: Servers[Url]) => string;
declare function buildServerUrl<Servers>(defaults?: Readonly<Record<string, Variables>>): ServerUrl<Servers>;
export { type AnyInput, type Api, type BasicCredential, type CallOptions, type CallbackSource, type ClientCredentialsOptions, type CommonOptions, type CommonSenderOptions, type Credential, type MediaTypeIn, type Middleware, type Operation, type Operations, type OutgoingRequest, type ResponseLimits, type Result, type RetryOptions, type SendOptions, type ServerSentEvent, type StatusIn, buildClient, buildSenders, buildServerUrl, clientCredentials };