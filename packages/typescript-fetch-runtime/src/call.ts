import type { Api, Operation } from "./descriptor.ts"
import type { Judges } from "./schemas.ts"
import type { AnyClientOptions, CallOptions } from "./types.ts"

/** One call of a client's method, or of a sender. */
export interface Call {
  readonly api: Api
  readonly key: string
  readonly operationId: string
  readonly operation: Operation
  readonly judges: Judges
  readonly options: AnyClientOptions
  readonly callOptions: CallOptions
  /** A sender's whole URL, which stands in for the server and the path. */
  readonly target?: Target
}

export interface Target {
  readonly url: URL
  /** Asked about the URL as it will be sent. */
  allows(url: URL): boolean | PromiseLike<boolean>
}
