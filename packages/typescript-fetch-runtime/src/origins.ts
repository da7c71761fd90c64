import type { Call } from "./call.ts"

/** The operation behind each method, result and `StatusError`. It is kept aside, so that results stay plain data. */
export const origins: WeakMap<object, Pick<Call, "operationId" | "operation">> = new WeakMap()
