import { once } from "node:events"
import { createServer, type RequestListener } from "node:http"
import { exportJWK, generateKeyPair } from "jose"
import Provider from "oidc-provider"

export const AUDIENCE = "https://api.test"

/** Starts oidc-provider, a certified OpenID issuer, on loopback. Its client `app` may have any of `scopes`. */
export async function startIssuer(scopes: readonly string[]) {
  let listener: RequestListener
  const server = createServer((req, res) => listener(req, res)).listen(0, "127.0.0.1")
  await once(server, "listening")
  const url = `http://127.0.0.1:${server.address().port}`

  /** From here on it signs with a new key, and publishes only that. */
  async function rotate() {
    const { privateKey } = await generateKeyPair("ES256", { extractable: true })
    const getResourceServerInfo = (_ctx, audience) => ({
      audience,
      scope: scopes.join(" "),
      accessTokenFormat: "jwt",
      jwt: { sign: { alg: "ES256" } },
    })
    listener = new Provider(url, {
      // Its tokens are JWTs, so it has nothing to store.
      adapter: () => ({ upsert() {}, find() {} }),
      jwks: { keys: [await exportJWK(privateKey)] },
      clients: [{ client_id: "app", client_secret: "secret" }],
      clientDefaults: {
        grant_types: ["client_credentials"],
        response_types: [],
        id_token_signed_response_alg: "ES256",
      },
      features: {
        devInteractions: { enabled: false },
        clientCredentials: { enabled: true },
        resourceIndicators: { enabled: true, defaultResource: () => AUDIENCE, getResourceServerInfo },
      },
      ttl: { ClientCredentials: 3600 },
    }).callback()
  }

  async function tokenFor(scope: string, resource = AUDIENCE) {
    const response = await fetch(`${url}/token`, {
      method: "POST",
      headers: { authorization: `Basic ${btoa("app:secret")}` },
      body: new URLSearchParams({ grant_type: "client_credentials", scope, resource }),
    })
    if (!response.ok) throw new Error(await response.text())
    return (await response.json()).access_token
  }

  await rotate()
  return { url, tokenFor, rotate, stop: () => server.close().closeAllConnections() }
}
