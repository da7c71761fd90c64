import { createServer, get } from "node:https"
import { inspect } from "node:util"
import { gzipSync } from "node:zlib"
import { HttpError } from "@routewright/typescript-express-runtime/errors"
import { generate } from "selfsigned"
import { describe, expect, test } from "vitest"
import { done, integer, json, post, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"

const securitySchemes = {
  header: { type: "apiKey", in: "header", name: "X-Key" },
  query: { type: "apiKey", in: "query", name: "key" },
  cookie: { type: "apiKey", in: "cookie", name: "key" },
  basic: { type: "http", scheme: "Basic" },
  bearer: { type: "http", scheme: "bearer" },
  digest: { type: "http", scheme: "digest" },
  oauth: { type: "oauth2", flows: { clientCredentials: { tokenUrl: "/token", scopes: { write: "" } } } },
  openId: { type: "openIdConnect", openIdConnectUrl: "/openid" },
  tls: { type: "mutualTLS" },
}
const needs = (...security) => ({ get: { security, responses: done } })
const description = {
  security: [{ bearer: [] }],
  components: { securitySchemes },
  paths: {
    ...Object.fromEntries(Object.keys(securitySchemes).map((name) => [`/${name}`, needs({ [name]: [] })])),
    "/scoped": needs({ oauth: ["write"] }),
    "/either": needs({ bearer: [] }, { header: [] }, { basic: [] }),
    "/both": needs({ header: [], query: [] }),
    "/optional": needs({}, { bearer: [] }),
    "/public": needs(),
    "/inherited": { post: { requestBody: { content: json(integer) }, responses: done } },
  },
}

/** The credential says how its check ends; otherwise the principal is what the handler was given. */
async function check({ credential, scopes, rawBody }) {
  if (credential === "signed") return [(await rawBody()).toString("hex"), (await rawBody()).length]
  if (credential === "returned") return new Error("caught and returned")
  if (credential === "returned-401") return new HttpError(401)
  if (credential === "forbidden") throw new HttpError(403, "Not yours")
  if (credential === "t0ps3cret") throw new Error(`cannot look up ${credential}`)
  return credential !== "wrong" && [credential, ...scopes]
}
const security = Object.fromEntries(Object.keys(securitySchemes).map((name) => [name, check]))
const bearer = (token) => ({ authorization: `Bearer ${token}` })

const certificate = (name) =>
  generate([{ name: "commonName", value: name }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }],
  }).then((pems) => ({ key: pems.private, cert: pems.cert }))

describe.each(frameworks)("security on $name", (framework) => {
  const api = useApi(framework, description, { security })

  test.each([
    ["/header", { "x-key": "k" }, { header: ["k"] }],
    ["/query?key=a%2Bb", {}, { query: ["a+b"] }],
    ["/cookie", { cookie: "a=1; key=k==" }, { cookie: ["k=="] }],
    [
      "/basic",
      { authorization: `basic ${Buffer.from("zoë:a:b").toString("base64")}` },
      { basic: [{ username: "zoë", password: "a:b" }] },
    ],
    ["/digest", { authorization: 'Digest username="a", nc=1' }, { digest: ['username="a", nc=1'] }],
    ["/openId", bearer("t"), { openId: ["t"] }],
    ["/scoped", bearer("t"), { oauth: ["t", "write"] }],
    ["/either", { ...bearer("forbidden"), "x-key": "k" }, { header: ["k"] }],
    ["/both?key=q", { "x-key": "k" }, { header: ["k"], query: ["q"] }],
    ["/optional", bearer("t"), { bearer: ["t"] }],
    ["/optional", {}, {}],
    ["/public", bearer("wrong"), {}],
  ])("admits %s with %j", async (path, headers, principals) => {
    expect((await api.send(path, { headers })).input?.security).toEqual(principals)
  })

  test.each([
    ["/bearer", {}, 401, 'Bearer realm="bearer"'],
    ["/bearer", bearer("wrong"), 401, 'Bearer realm="bearer"'],
    ["/bearer", { authorization: "Basic dDp0" }, 401, 'Bearer realm="bearer"'],
    ["/basic", { authorization: "Basic !" }, 401, 'Basic realm="basic", charset="UTF-8"'],
    ["/header", { "x-key": "" }, 401, 'ApiKey realm="header"'],
    ["/tls", {}, 401, 'MutualTLS realm="tls"'],
    ["/both?key=wrong", { "x-key": "k" }, 401, 'ApiKey realm="header", ApiKey realm="query"'],
    ["/either", { ...bearer("forbidden"), "x-key": "wrong" }, 403, undefined],
    ["/bearer", bearer("returned"), 500, undefined],
    ["/bearer", bearer("returned-401"), 401, 'Bearer realm="bearer"'],
    ["/optional", bearer("t0ps3cret"), 500, undefined],
  ])("refuses %s with %j", async (path, headers, status, challenge) => {
    const seen = await api.send(path, { headers })
    expect([seen.status, seen.headers["www-authenticate"], seen.operation]).toEqual([
      status,
      challenge,
      undefined,
    ])
    expect(seen.error.phase).toBe("request_security")
  })

  test("keeps a credential out of the log", async () => {
    await api.send("/bearer", { headers: bearer("t0ps3cret") })
    const logged = inspect(api.log.mock.calls, { depth: 9 })
    expect(logged).toContain("cannot look up")
    expect(logged).not.toContain("t0ps3cret")
  })

  test("refuses before it reads the body", async () => {
    const endless = new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from("[")) })
    expect((await api.send("/inherited", post("application/json", endless))).status).toBe(401)
  })

  test.each([
    ["as it is", Buffer.from(" 12 "), {}],
    ["compressed", gzipSync("12"), { "content-encoding": "gzip" }],
  ])("rawBody gives the bytes of a body sent %s, which is still decoded", async (_, bytes, headers) => {
    const { input } = await api.send(
      "/inherited",
      post("application/json", bytes, { ...bearer("signed"), ...headers }),
    )
    expect([input.security.bearer, input.body]).toEqual([[bytes.toString("hex"), bytes.length], 12])
  })

  test("rawBody is empty without a body, and keeps to the limit", async () => {
    expect((await api.send("/bearer", { headers: bearer("signed") })).input.security.bearer).toEqual(["", 0])
    const app = await api.bootstrap({ router: api.router({ security, limits: { body: 4 } }) })
    for (const body of ["12345", new Blob(["12345"]).stream()]) {
      const seen = await app.send("/inherited", post("application/json", body, bearer("signed")))
      expect([seen.status, seen.error.phase]).toEqual([413, "request_validation"])
    }
  })

  test.runIf(framework.smallBody)("rawBody works behind the parser of the body option", async () => {
    const app = await api.bootstrap({ router: api.router(), body: { strict: false, jsonStrict: false } })
    const { input } = await app.send("/inherited", post("application/json", " 12", bearer("signed")))
    expect([input.security.bearer, input.body]).toEqual([["203132", 3], 12])
  })

  test("does not start without a handler for each scheme, unless security is external", async () => {
    expect(() => api.router({})).toThrow("options.security has no handler for header, query")
    expect(() => api.router({ security: { ...security, tls: undefined } })).toThrow("no handler for tls.")
    const app = await api.bootstrap({ router: api.router({ security: "external" }) })
    expect((await app.send("/bearer")).input.security).toEqual({})
  })

  test("over https, takes a verified client certificate and no other", async () => {
    const [server, known, stranger] = await Promise.all(["server", "known", "stranger"].map(certificate))
    const tls = { ...server, ca: known.cert, requestCert: true, rejectUnauthorized: false }
    const app = await api.listen(framework.app([], api.router()), (it) => createServer(tls, it), "https")
    const statusFor = (client) =>
      new Promise((resolve, reject) => {
        const options = { ...client, ca: server.cert, agent: false }
        get(`${app.origin}/tls`, options, (response) => resolve(response.resume().statusCode)).on(
          "error",
          reject,
        )
      })
    await api.send("/public")
    expect([await statusFor(known), await statusFor(stranger), await statusFor({})]).toEqual([204, 401, 401])
    expect(api.seen().input.security.tls[0].subject.CN).toBe("known")
  })
})
