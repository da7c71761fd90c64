import type { Api } from "./descriptor.ts"
import { createJudges } from "./schemas.ts"
import { send } from "./send.ts"
import type { AnyClientOptions, AnyInput, CallOptions } from "./types.ts"

/** Makes a method of each operation. `Client` is the generated interface that describes them. */
export function buildClient<Client>(api: Api, options: AnyClientOptions = {}): Client {
  const judges = createJudges(api, false)
  const methods = Object.entries(api.operations).map(([key, operation]) => {
    const { operationId = key } = operation
    const method = (input: AnyInput = {}, callOptions: CallOptions = {}) =>
      send({ api, key, operationId, operation, judges, options, callOptions }, input)
    return [key, method]
  })
  return Object.fromEntries(methods)
}
