import { KeyObject } from "node:crypto"
import { exportJWK, exportSPKI, generateKeyPair, SignJWT, UnsecuredJWT } from "jose"
import { afterEach, describe, expect, test, vi } from "vitest"
import { jwtBearer } from "./bearer.ts"
import type { JwtBearerOptions } from "./types.ts"

const issuer = "https://issuer.test/tenant"
const audience = "api"
const DISCOVERY = `${issuer}/.well-known/openid-configuration`
const KEYS = "https://keys.test/jwks"
const usual = { iss: issuer, aud: audience, sub: "ada", exp: Math.floor(Date.now() / 1000) + 7200 }

async function signer(kid: string, alg = "ES256") {
  const { publicKey, privateKey } = await generateKeyPair(alg)
  const sign = (claims: object = {}, header: object = {}) =>
    new SignJWT({ ...usual, ...claims }).setProtectedHeader({ alg, kid, ...header }).sign(privateKey)
  return { publicKey, jwk: { ...(await exportJWK(publicKey)), kid }, sign }
}

const [first, second, stranger] = [await signer("1"), await signer("2", "RS256"), await signer("1")]
const withSecret = (secret: string, alg = "HS256") =>
  new SignJWT(usual).setProtectedHeader({ alg }).sign(Buffer.from(secret))

/** A handler whose issuer serves `documents`. `check` resolves to the principal, or to the error. */
function setUp(options: Partial<JwtBearerOptions> = {}) {
  const documents: Record<string, object | undefined> = {
    [DISCOVERY]: { issuer, jwks_uri: KEYS },
    [KEYS]: { keys: [first.jwk] },
  }
  const fetched: string[] = []
  const fetch = async (url: string) => {
    fetched.push(url)
    const document = documents[url] ?? new Response(null, { status: 404 })
    if (document instanceof Error) throw document
    return document instanceof Response ? document : Response.json(document)
  }
  const handler = jwtBearer({ issuer, audience, fetch, ...options })
  const check = async (token: string | Promise<string>, ...scopes: string[]) =>
    handler({ credential: await token, scopes }).catch((error) => error)
  return { documents, fetched, check }
}

const invalid = (reason: string) => ({
  status: 401,
  message: expect.stringContaining(reason),
  headers: {
    "www-authenticate": expect.stringMatching(/^Bearer error="invalid_token", error_description="[^"]+"$/),
  },
})

afterEach(() => void vi.useRealTimers())

test("finds the keys once, for requests that arrive together too", async () => {
  const { check, fetched } = setUp()
  const token = await first.sign()
  expect([...(await Promise.all([check(token), check(token)])), await check(token)]).toEqual([
    usual,
    usual,
    usual,
  ])
  expect(fetched).toEqual([DISCOVERY, KEYS])
})

test.each([
  ["an expired token", () => first.sign({ exp: 1 }), "expired"],
  ["no expiry", () => first.sign({ exp: undefined }), "exp claim is missing"],
  ["a later start", () => first.sign({ nbf: usual.exp }), "nbf claim"],
  ["another issuer", () => first.sign({ iss: `${issuer}/` }), "iss claim"],
  ["another audience", () => first.sign({ aud: ["web"] }), "aud claim"],
  ["no audience", () => first.sign({ aud: undefined }), "aud claim is missing"],
  ["a subject that is no text", () => first.sign({ sub: 7 }), "sub claim"],
  ["another's signature", () => stranger.sign(), "signature"],
  ["no signature", () => new UnsecuredJWT(usual).encode(), "signature"],
  ["the public key as a secret", async () => withSecret(await exportSPKI(first.publicKey)), "signature"],
  [
    "a key of its own",
    () => stranger.sign({}, { jwk: stranger.jwk, jku: `${KEYS}2`, x5u: `${KEYS}3` }),
    "signature",
  ],
  ["what is no JWT", () => "a.b", "not a signed JWT"],
])("refuses %s", async (_title, token, reason) => {
  const { check, fetched } = setUp()
  expect(await check(token())).toMatchObject(invalid(reason))
  expect(fetched.filter((url) => url !== DISCOVERY && url !== KEYS)).toEqual([])
})

test("takes several audiences, a tolerance and a list of algorithms", async () => {
  const { check } = setUp({ audience: ["web", "app"], clockTolerance: 600 })
  expect(await check(first.sign({ aud: ["x", "app"], exp: usual.exp - 7210 }))).toMatchObject({ sub: "ada" })
  expect(await setUp({ algorithms: ["RS256"] }).check(first.sign())).toMatchObject(invalid("signature"))
})

describe("scopes", () => {
  test.each([{ scope: "a read write" }, { scp: ["read", "write"] }, { scp: "write read" }])(
    "are granted by %j",
    async (claims) => expect(await setUp().check(first.sign(claims), "read", "write")).toMatchObject(claims),
  )

  test.each([
    {},
    { scope: "read" },
    { scope: "read write:own" },
    { scp: ["read write"] },
    { scope: { write: 1 } },
  ])("are not granted by %j", async (claims) =>
    expect(await setUp().check(first.sign(claims), "read", "write")).toMatchObject({
      status: 403,
      headers: { "www-authenticate": 'Bearer error="insufficient_scope", scope="read write"' },
    }),
  )

  test("can be in another claim, and cannot break the header", async () => {
    const { check } = setUp({ scopes: (claims) => claims.roles })
    expect(await check(first.sign({ roles: ["admin"] }), "admin")).toMatchObject(usual)
    const { headers } = await check(first.sign({ scope: "admin" }), "admin", 'a"\n')
    expect(headers["www-authenticate"]).toMatch(/scope="admin"$/)
  })
})

test("the principal is what the function makes of the claims, which may refuse them", async () => {
  const principal = async ({ sub }: { sub?: string }, tenant: string) => sub === "ada" && { sub, tenant }
  const handler = jwtBearer({ issuer, audience, key: first.jwk, principal })
  const check = async (sub: string) => handler({ credential: await first.sign({ sub }), scopes: [] }, "acme")
  expect(await check("ada")).toEqual({ sub: "ada", tenant: "acme" })
  await expect(check("bob")).rejects.toMatchObject(invalid("not accepted"))
})

describe("rotation", () => {
  test("takes a new key at once, and drops a withdrawn one within ten minutes", async () => {
    vi.useFakeTimers({ toFake: ["Date"] })
    const { check, documents } = setUp()
    await check(first.sign())
    documents[KEYS] = { keys: [first.jwk, second.jwk] }
    expect(await Promise.all([check(second.sign()), check(second.sign())])).toEqual([usual, usual])
    documents[KEYS] = { keys: [second.jwk] }
    vi.advanceTimersByTime(600_000)
    expect(await check(first.sign())).toMatchObject(invalid("signature"))
  })

  test("pauses between fetches for unknown keys", async () => {
    vi.useFakeTimers({ toFake: ["Date"] })
    const { check, fetched, documents } = setUp({ jwksUri: KEYS })
    for (const kid of "abcde") expect(await check(first.sign({}, { kid }))).toMatchObject({ status: 401 })
    expect(fetched).toEqual([KEYS, KEYS])
    documents[KEYS] = { keys: [second.jwk] }
    vi.advanceTimersByTime(5000)
    expect(await check(second.sign())).toEqual(usual)
  })

  test("tries each key for a token that names none", async () => {
    const { check } = setUp({ key: { keys: [stranger.jwk, first.jwk] } })
    const unnamed = { kid: undefined }
    expect(await check(first.sign({}, unnamed))).toEqual(usual)
    expect(await check(first.sign({ exp: 1 }, unnamed))).toMatchObject(invalid("expired"))
    expect(await check((await signer("3")).sign({}, unnamed))).toMatchObject(invalid("signature"))
  })
})

describe("the issuer", () => {
  test.each([
    [DISCOVERY, new TypeError("fetch failed"), "fetch failed"],
    [DISCOVERY, new Response("", { status: 401 }), "answered 401"],
    [DISCOVERY, new Response("<html>"), "JSON"],
    [DISCOVERY, { issuer: `${issuer}/`, jwks_uri: KEYS }, `calls itself "${issuer}/"`],
    [DISCOVERY, { issuer, jwks_uri: "http://keys.test/jwks" }, "HTTPS"],
    [KEYS, new Response("", { status: 502 }), "200 OK"],
    [KEYS, { keys: "none" }, "malformed"],
  ])("gives a 503 until it has recovered: %s, %o", async (url, broken, reason) => {
    const { check, documents } = setUp()
    const sound = documents[url]
    documents[url] = broken
    expect(await check(first.sign())).toMatchObject({ status: 503, message: expect.stringContaining(reason) })
    documents[url] = sound
    expect(await check(first.sign())).toEqual(usual)
  })

  test("is needed only for a key that is not known yet", async () => {
    const { check, documents } = setUp()
    await check(first.sign())
    documents[DISCOVERY] = new Error("down")
    const outcomes = [await check(second.sign()), await check(second.sign()), await check(first.sign())]
    expect(outcomes).toMatchObject([{ status: 503 }, { status: 503 }, usual])
  })

  test("may be a plain OAuth server", async () => {
    const { check, documents } = setUp()
    documents["https://issuer.test/.well-known/oauth-authorization-server/tenant"] = documents[DISCOVERY]
    documents[DISCOVERY] = undefined
    expect(await check(first.sign())).toEqual(usual)
  })
})

describe("keys that are given", async () => {
  test.each([
    ["PEM text", await exportSPKI(first.publicKey)],
    ["a CryptoKey", first.publicKey],
    ["a KeyObject", KeyObject.from(first.publicKey)],
    ["a JWK", first.jwk],
  ])("%s", async (_title, key) => {
    const { check, fetched } = setUp({ key })
    expect(await check(first.sign({}, { kid: "any" }))).toEqual(usual)
    for (const token of [stranger.sign(), second.sign(), withSecret("s")])
      expect(await check(token)).toMatchObject(invalid("signature"))
    expect(fetched).toEqual([])
  })

  test("a secret", async () => {
    const { check } = setUp({ secret: "right" })
    expect(await check(withSecret("right", "HS512"))).toEqual(usual)
    for (const token of [withSecret("wrong"), first.sign(), new UnsecuredJWT(usual).encode()])
      expect(await check(token)).toMatchObject(invalid("signature"))
  })
})

test.each([
  [{ issuer: undefined }, "issuer"],
  [{ issuer: "" }, "issuer"],
  [{ audience: undefined }, "audience"],
  [{ audience: [""] }, "audience"],
])("accepts no token with %j", async (options, name) => {
  const error = await setUp(options).check(first.sign())
  expect(error).toEqual(new Error(`jwtBearer accepts no token, since its ${name} is not set`))
})

test.each([
  [{ secret: "s", jwksUri: KEYS }, "only one of"],
  [{ issuer: "my-app", secret: "" }, "Or give jwksUri, key or secret"],
  [{ jwksUri: "keys.json" }, "must be an HTTP or HTTPS URL"],
  [{ secret: "-----BEGIN PUBLIC KEY-----" }, "Give that as `key`"],
])("does not start with %j", (options, message) => expect(() => setUp(options)).toThrow(message))
