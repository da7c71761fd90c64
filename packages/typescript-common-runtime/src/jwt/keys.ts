import {
  createLocalJWKSet,
  createRemoteJWKSet,
  customFetch,
  errors,
  exportJWK,
  type JSONWebKeySet,
  type JWK,
  type JWTVerifyGetKey,
} from "jose"
import { HttpError } from "../server/errors.ts"
import { discoverKeys, type Fetch } from "./discovery.ts"
import type { JwtBearerOptions, PublicKey } from "./types.ts"

/** Milliseconds between fetches for unknown keys, so that made-up tokens cannot flood the issuer. */
const REFETCH_PAUSE = 5000

/** Finds the key for a token. Only the token's `alg` and `kid` count: a URL or key in its header is ignored. */
export function keysOf(issuer: string, options: JwtBearerOptions): JWTVerifyGetKey {
  const { jwksUri, key, secret, fetch: get = (url, init) => fetch(url, init) } = options
  if ([jwksUri, key, secret].filter(Boolean).length > 1)
    throw new TypeError("jwtBearer takes only one of jwksUri, key and secret.")
  if (secret) return sharedSecret(secret)
  if (key) return givenKeys(key)
  if (jwksUri) return publishedKeys(issuer, httpUrlOf("jwksUri", jwksUri), get)
  const afterDiscovery: Fetch = async (_url, init) => get(await discoverKeys(issuer, get, init), init)
  return publishedKeys(issuer, httpUrlOf("issuer", issuer), afterDiscovery)
}

function httpUrlOf(option: "issuer" | "jwksUri", url: string | URL): URL {
  if (/^https?:\/\//i.test(String(url)) && URL.canParse(String(url))) return new URL(url)
  const otherwise = option === "issuer" ? " Or give jwksUri, key or secret." : ""
  throw new TypeError(
    `jwtBearer's ${option} must be an HTTP or HTTPS URL, to fetch the keys from.${otherwise}`,
  )
}

function sharedSecret(secret: string | Uint8Array): JWTVerifyGetKey {
  const bytes = Buffer.from(secret)
  // Anybody who knows a public key could sign with it as a secret.
  if (bytes.includes("-----BEGIN")) throw new TypeError("jwtBearer's secret is PEM text. Give that as `key`.")
  return ({ alg }) => {
    if (!/^HS(256|384|512)$/.test(alg)) throw new errors.JOSEAlgNotAllowed()
    return bytes
  }
}

/** A single key is wrapped in a key set, which offers it only for the algorithms that fit it. */
function givenKeys(given: PublicKey): JWTVerifyGetKey {
  const key =
    typeof given === "string" ? process.getBuiltinModule("node:crypto").createPublicKey(given) : given
  if ("keys" in key) return createLocalJWKSet(key as JSONWebKeySet)
  let only: ReturnType<typeof createLocalJWKSet> | undefined
  return async ({ alg }) => {
    only ??= createLocalJWKSet({ keys: ["type" in key ? await exportJWK(key) : (key as JWK)] })
    return only({ alg })
  }
}

function publishedKeys(issuer: string, url: URL, fetch: Fetch): JWTVerifyGetKey {
  // jose's own cooldown starts at every fetch, so it would refuse a key that is rotated in just after one.
  const keys = createRemoteJWKSet(url, { [customFetch]: fetch, cooldownDuration: Number.POSITIVE_INFINITY })
  let pausedUntil = 0

  const reload = () =>
    keys.reload().catch((cause) => {
      throw new HttpError(503, `Cannot get the keys of ${issuer}: ${cause?.message}`, { cause })
    })

  return async (header) => {
    if (!keys.fresh) await reload()
    try {
      return await keys(header)
    } catch (error) {
      if (!(error instanceof errors.JWKSNoMatchingKey) || Date.now() < pausedUntil) throw error
      await reload()
      pausedUntil = Date.now() + REFETCH_PAUSE
      return keys(header)
    }
  }
}
