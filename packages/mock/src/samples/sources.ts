import type { Judge } from "@routewright/core"
import type { Values } from "@routewright/values"
import type { CodecOf } from "../api.ts"

/** What sample bodies are made with. `values` and `judge` are set up for responses. */
export interface Sources {
  readonly values: Values
  readonly judge: Judge
  readonly codecOf: CodecOf | undefined
}
