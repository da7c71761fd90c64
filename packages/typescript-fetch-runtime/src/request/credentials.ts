import type { SecurityScheme } from "@routewright/typescript-common-runtime/wire"
import type { Call } from "../call.ts"
import type { BasicCredential, Credential, CredentialContext } from "../types.ts"
import { baseUrlOf, resolve } from "./base-url.ts"
import { whileBuilding } from "./refusal.ts"

type Secret = string | BasicCredential

/** A credential and the place where it travels. */
export interface Placed {
  readonly in: "header" | "query" | "cookie"
  readonly name: string
  readonly text: string
  /** Tells its source that the API did not take it. */
  readonly onRefused?: (() => void) | undefined
}

/**
 * The credentials of the first alternative that has them all. Failing that, of the first that has some:
 * the rest may come from elsewhere, as a browser's cookies do.
 */
export async function credentialsFor(call: Call): Promise<Placed[]> {
  const { api, operation, operationId, options } = call
  const given = new Map<string, Credential<Secret>>(Object.entries(options.security ?? {}))
  let partial: Placed[] = []
  for (const requirement of operation.security ?? []) {
    const placed: Placed[] = []
    let isComplete = true
    for (const [name, scopes] of Object.entries(requirement)) {
      const scheme = api.securitySchemes?.[name]
      if (scheme === undefined || scheme.type === "mutualTLS") continue
      const source = given.get(name)
      let onRefused: Placed["onRefused"]
      const context: CredentialContext = {
        tokenUrl: tokenUrlOf(call, name),
        fetch: options.fetch,
        onRefused: (forget) => {
          onRefused = forget
        },
      }
      const secret = typeof source === "function" ? await source({ operationId, scopes }, context) : source
      if (secret) placed.push({ ...place(scheme, secret), onRefused })
      else isComplete = false
    }
    if (isComplete && placed.length > 0) return placed
    if (partial.length === 0) partial = placed
  }
  return partial
}

/** A sender has no server for a relative one to start from, and must not take the receiver for that. */
function tokenUrlOf(call: Call, scheme: string): string | undefined {
  const { tokenUrls = {} } = call.api
  const written = Object.hasOwn(tokenUrls, scheme) ? tokenUrls[scheme] : undefined
  if (written === undefined) return undefined
  if (call.target || URL.canParse(written)) return resolve(written, undefined)?.href
  return resolve(written, whileBuilding(call.operationId, () => baseUrlOf(call)).href)?.href
}

function place(scheme: SecurityScheme, secret: Secret): Placed {
  const text = typeof secret === "string" ? secret : base64(`${secret.username}:${secret.password}`)
  if (scheme.type === "apiKey") return { in: scheme.in, name: scheme.name, text }
  const word = scheme.type === "http" ? scheme.scheme.replace(/^./, (first) => first.toUpperCase()) : "Bearer"
  return { in: "header", name: "authorization", text: `${word} ${text}` }
}

export function base64(text: string): string {
  return btoa(String.fromCharCode(...new TextEncoder().encode(text)))
}
