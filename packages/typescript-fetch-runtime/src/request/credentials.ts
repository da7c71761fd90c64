import type { SecurityScheme } from "@routewright/typescript-common-runtime/wire"
import type { Call, Carrier, Credentials } from "../call.ts"
import type { BasicCredential, Credential, CredentialContext } from "../types.ts"
import { setHeader } from "./headers.ts"
import { whileBuilding } from "./refusal.ts"

type Secret = string | BasicCredential

/** A credential and the place where it travels. */
interface Placed {
  readonly in: "header" | "query" | "cookie"
  readonly name: string
  readonly text: string
  /** Tells its source that the API did not take it. */
  readonly onRefused?: (() => void) | undefined
}

const inHeader: Carrier = ({ headers }, name, text, stale) => {
  if (stale === undefined || headers.get(name) === stale) setHeader(headers, name, text)
}

export async function credentialsFor(call: Call): Promise<Credentials> {
  const carrierOf = (placed: Placed) =>
    placed.in === "header" ? inHeader : call.abilities[`${placed.in}Carrier`]
  const first = await askFor(call)
  const secrets = first.map((it) => it.text)
  let latest = first
  return {
    addTo(request, input) {
      const hasOwnAuthorization = typeof Object(input.headers).authorization === "string"
      for (const it of first)
        if (!hasOwnAuthorization || isKey(it)) carrierOf(it)?.(request, it.name, it.text)
    },
    async renew(sent) {
      latest = await askFor(call)
      const request = { ...sent, url: new URL(sent.url), headers: new Headers(sent.headers) }
      for (const it of latest) {
        secrets.push(it.text)
        // What middleware or the call's own headers have put in a credential's place stays there.
        const stale = first.find((other) => other.in === it.in && other.name === it.name)
        if (stale)
          whileBuilding(call.operationId, () => carrierOf(it)?.(request, it.name, it.text, stale.text))
      }
      return request
    },
    forget() {
      for (const { onRefused } of latest) onRefused?.()
    },
    hasKeyInHeader: () => first.some((it) => it.in === "header" && isKey(it)),
    secrets,
  }
}

function isKey(placed: Placed): boolean {
  return placed.in !== "header" || placed.name.toLowerCase() !== "authorization"
}

/**
 * The credentials of the first alternative that has them all. Failing that, of the first that has some:
 * the rest may come from elsewhere, as a browser's cookies do.
 */
async function askFor(call: Call): Promise<Placed[]> {
  const { api, operation, operationId, options, abilities } = call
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
        tokenUrl: abilities.tokenUrlOf?.(call, name),
        fetch: options.fetch,
        onRefused: (forget) => {
          onRefused = forget
        },
      }
      const secret = typeof source === "function" ? await source({ operationId, scopes }, context) : source
      const text = typeof secret === "object" && secret ? abilities.formatBasic?.(secret) : secret
      if (text) placed.push({ ...place(scheme, text), onRefused })
      else isComplete = false
    }
    if (isComplete && placed.length > 0) return placed
    if (partial.length === 0) partial = placed
  }
  return partial
}

function place(scheme: SecurityScheme, text: string): Placed {
  if (scheme.type === "apiKey") return { in: scheme.in, name: scheme.name, text }
  const word =
    scheme.type === "http"
      ? (scheme.spelling ?? scheme.scheme.replace(/^./, (first) => first.toUpperCase()))
      : "Bearer"
  return { in: "header", name: "authorization", text: `${word} ${text}` }
}
