import type { Abilities, Feature } from "./call.ts"
import type { Api } from "./descriptor.ts"
import { origins } from "./origins.ts"
import { send } from "./send.ts"
import type { AnyClientOptions, AnyInput, CallOptions } from "./types.ts"

/** Makes a method of each operation. `Client` is the generated interface that describes them. */
export function buildClientWith<Client>(
  features: readonly Feature[],
  api: Api,
  options: AnyClientOptions = {},
): Client {
  const abilities: Abilities = Object.assign({}, ...features)
  const methods = Object.entries(api.operations).map(([key, operation]) => {
    const { operationId = key } = operation
    const method = (input: AnyInput = {}, callOptions: CallOptions = {}) =>
      send({ api, key, operationId, operation, abilities, options, callOptions }, input)
    origins.set(method, { operationId, operation })
    return [key, method]
  })
  return Object.fromEntries(methods)
}
