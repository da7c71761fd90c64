import { buildClientWith } from "./build-client.ts"
import type { Feature } from "./call.ts"
import type { Api } from "./descriptor.ts"
import * as features from "./features.ts"
import { host } from "./host.ts"
import type { AnyClientOptions } from "./types.ts"

export function allFeatures(): Feature[] {
  return [host, ...Object.values(features).filter((it) => it !== features.jsonOnly)]
}

/** A client with every feature, for an `Api` of any kind. */
export function buildClient<Client>(api: Api, options?: AnyClientOptions): Client {
  return buildClientWith(allFeatures(), api, options)
}
