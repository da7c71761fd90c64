import type { ParameterPart } from "./descriptor.ts"

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type NumberOf<Text> = Text extends `${infer Value extends number}` ? Value : never

/** The codes of a range, such as 4 for 4XX, less those that are declared more exactly. */
export type StatusIn<Range extends 1 | 2 | 3 | 4 | 5, Except = never> = Range extends unknown
  ? Exclude<NumberOf<`${Range}${Digit}${Digit}`>, Except>
  : never

/** The media types that a range such as `image/*` covers. */
export type MediaTypeIn<Range> = Range extends `${infer Before}*${infer After}`
  ? `${Before}${string}${MediaTypeIn<After>}`
  : Range

/** One outcome of a call. */
export interface Result<Status, Body = undefined, Headers = object, ContentType = string | undefined> {
  readonly status: Status
  readonly body: Body
  /** The declared headers, by lower-case name. */
  readonly headers: Headers
  /** The declared media type or range that the body came under. */
  readonly contentType: ContentType
  readonly response: Response
}

/** Whatever else `fetch` takes, such as `credentials` or `cache`, is passed on. */
interface FetchOptions extends Omit<RequestInit, "method" | "body" | "signal"> {
  /** Milliseconds until the body has been read or, for a stream of items, until it begins. */
  timeout?: number | undefined
}

export interface CallOptions extends FetchOptions {
  signal?: AbortSignal | undefined
  /** Where this call goes, whichever servers the description names. */
  baseUrl?: string | URL | undefined
}

export interface CommonOptions extends FetchOptions {
  /** Replaces the description's first server. */
  baseUrl?: string | URL | undefined
  /** Replaces the global `fetch`: for mutual TLS, retries or tests. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
}

export interface BasicCredential {
  readonly username: string
  readonly password: string
}

export interface CredentialRequest {
  readonly operationId: string
  readonly scopes: readonly string[]
}

/** A credential, or a function that is asked for one on each call. Undefined means that there is none. */
export type Credential<Value = string> =
  Value | undefined | ((request: CredentialRequest) => Value | undefined | PromiseLike<Value | undefined>)

/** A generated `ClientOptions`, with its keys no longer known. */
export interface AnyClientOptions extends CommonOptions {
  security?: object | undefined
  baseUrls?: Readonly<Record<string, string | URL | undefined>> | undefined
}

/** A generated method's input, with its keys no longer known. */
export interface AnyInput extends Partial<Record<ParameterPart, object | undefined>> {
  body?: unknown
  contentType?: string | undefined
}
