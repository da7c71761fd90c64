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
  limits?: ResponseLimits | undefined
  /** Off by default. `true` takes the default of each setting. */
  retry?: boolean | RetryOptions | undefined
  /** The first is outermost, and a call's come inside the client's. */
  middleware?: readonly Middleware[] | undefined
}

/** In bytes, after decompression. */
export interface ResponseLimits {
  /** A body that is parsed, which is any but a `Blob` or a stream of items. 128 MiB by default. */
  body?: number | undefined
  /** One event, or one line of JSON Lines. 32 MiB by default. */
  item?: number | undefined
}

export interface RetryOptions {
  /** How many there may be in all, the first included. 3 by default. */
  attempts?: number | undefined
  /** Milliseconds before the second attempt, doubled for each later one, less up to half at random. 250 by default. */
  delay?: number | undefined
  /** The longest wait. A response whose `Retry-After` asks for more is the result. 30,000 by default. */
  maxDelay?: number | undefined
  /** By default the idempotent ones: GET, HEAD, OPTIONS, PUT, DELETE, QUERY and TRACE. */
  methods?: readonly string[] | undefined
  /** By default 408, 429, 500, 502, 503 and 504. A failed connection is always tried again. */
  statuses?: readonly number[] | undefined
}

/** A request that is ready to go, with its credentials. */
export interface OutgoingRequest {
  readonly operationId: string
  readonly method: string
  readonly url: URL
  readonly headers: Headers
  /** Never a stream, so that it can be sent again. */
  readonly body: string | Blob | undefined
  readonly signal: AbortSignal
}

/** Runs once around each call, retries and redirects included. `next` sends the request, or another in its place. */
export type Middleware = (
  request: OutgoingRequest,
  next: (request?: OutgoingRequest) => Promise<Response>,
) => Response | PromiseLike<Response>

type Fetch = (url: string, init: RequestInit) => Promise<Response>

export interface CallOptions extends FetchOptions {
  signal?: AbortSignal | undefined
  /** Where this call goes, whichever servers the description names. */
  baseUrl?: string | URL | undefined
}

export interface CommonOptions extends FetchOptions {
  /** Replaces the description's first server. */
  baseUrl?: string | URL | undefined
  /** Replaces the global `fetch`: for mutual TLS, a proxy or tests. */
  fetch?: Fetch | undefined
}

export interface BasicCredential {
  readonly username: string
  readonly password: string
}

export interface CredentialRequest {
  readonly operationId: string
  readonly scopes: readonly string[]
}

/** What a credential's function needs in order to get a token of its own. */
export interface CredentialContext {
  /** That of the scheme's `clientCredentials` flow. */
  readonly tokenUrl: string | undefined
  /** The client's own, if it has one. */
  readonly fetch: Fetch | undefined
  /** `forget` is called if the API answers this call with 401. */
  onRefused(forget: () => void): void
}

/** A credential, or a function that is asked for one on each call. Undefined means that there is none. */
export type Credential<Value = string> =
  | Value
  | undefined
  | ((
      request: CredentialRequest,
      context?: CredentialContext,
    ) => Value | undefined | PromiseLike<Value | undefined>)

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
