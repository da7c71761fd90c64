import { isRecord } from "../server/values.ts"
import type { JwtBearerOptions } from "./types.ts"

export type Fetch = NonNullable<JwtBearerOptions["fetch"]>

/** Asks an issuer where its keys are: by OpenID Connect Discovery, or else by RFC 8414 for plain OAuth. */
export async function discoverKeys(issuer: string, fetch: Fetch, init: RequestInit): Promise<string> {
  const { origin, pathname, protocol } = new URL(issuer)
  const path = pathname.replace(/\/$/, "")
  const url = `${origin}${path}/.well-known/openid-configuration`
  let response = await fetch(url, init)
  if (response.status === 404) {
    await response.body?.cancel()
    response = await fetch(`${origin}/.well-known/oauth-authorization-server${path}`, init)
  }
  const text = await response.text()
  if (response.status !== 200) throw new Error(`${url} answered ${response.status}`)

  const metadata: unknown = JSON.parse(text)
  const { issuer: named, jwks_uri: keys } = isRecord(metadata) ? metadata : {}
  if (named !== issuer) throw new Error(`it calls itself ${JSON.stringify(named)}, and \`issuer\` must match`)
  if (typeof keys !== "string" || ![protocol, "https:"].includes(new URL(keys).protocol))
    throw new Error("its metadata has no jwks_uri that is an HTTPS URL")
  return keys
}
