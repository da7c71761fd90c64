import type { Judge } from "@routewright/core"
import type { Values } from "@routewright/values"
import type { CodecOf } from "../api.ts"

/** What bodies are made with. All are for the side of responses. */
export interface Sources {
  readonly values: Values
  readonly judge: Judge
  readonly codecOf: CodecOf | undefined
}
