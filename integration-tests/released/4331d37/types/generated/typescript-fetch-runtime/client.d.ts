import { MediaKind, SecuritySchemes, Serializations, ServerSentEvent } from "../typescript-common-runtime/wire.js";
import { SchemaLibrary } from "../typescript-common-runtime/schema.js";

interface Api {
  readonly operations: Operations;
  readonly baseUrl?: string;
  readonly securitySchemes?: SecuritySchemes;
  readonly schemaLibrary?: SchemaLibrary<never>;
}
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
  readonly responses?: Readonly<Record<string, DeclaredResponse>>;
}
interface DeclaredResponse {
  readonly content?: Content;
  readonly headers?: Readonly<Record<string, TextType>>;
  readonly styles?: Serializations;
  readonly headersSchema?: () => object;
}
type Content = readonly (string | Media)[];
interface Media {
  readonly type: string;
  readonly kind?: MediaKind;
  readonly encoding?: Serializations;
  readonly as?: TextType;
  readonly dataOnly?: boolean;
  readonly schema?: () => object;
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
}
interface CallOptions extends FetchOptions {
  signal?: AbortSignal | undefined;
  baseUrl?: string | URL | undefined;
}
interface CommonOptions extends FetchOptions {
  baseUrl?: string | URL | undefined;
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}
interface BasicCredential {
  readonly username: string;
  readonly password: string;
}
interface CredentialRequest {
  readonly operationId: string;
  readonly scopes: readonly string[];
}
type Credential<Value = string> = Value | undefined | ((request: CredentialRequest) => Value | undefined | PromiseLike<Value | undefined>);
interface AnyClientOptions extends CommonOptions {
  security?: object | undefined;
  baseUrls?: Readonly<Record<string, string | URL | undefined>> | undefined;
}
declare function buildClient<Client>(api: Api, options?: AnyClientOptions): Client;
type Variables = Readonly<Record<string, string | undefined>>;
type ServerUrl<Servers> = <Url extends keyof Servers>(url: Url, variables?: Servers[Url]) => string;
declare function buildServerUrl<Servers>(defaults?: Readonly<Record<string, Variables>>): ServerUrl<Servers>;
export { type BasicCredential, type CallOptions, type CommonOptions, type Credential, type MediaTypeIn, type Operations, type Result, type ServerSentEvent, type StatusIn, buildClient, buildServerUrl };