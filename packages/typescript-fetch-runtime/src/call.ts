import type { Api, Operation } from "./descriptor.ts"
import type { AnyClientOptions, CallOptions } from "./types.ts"

/** One call of a client's method. */
export interface Call {
  readonly api: Api
  readonly key: string
  readonly operationId: string
  readonly operation: Operation
  readonly options: AnyClientOptions
  readonly callOptions: CallOptions
}
