import { describe, expect, onTestFinished, test } from "vitest"
import { STACKS, serve } from "../support/index.ts"
import { AUDIENCE, startIssuer } from "./issuer.ts"

const description = {
  components: { securitySchemes: { oidc: { type: "openIdConnect", openIdConnectUrl: "/openid" } } },
  paths: {
    "/me": {
      get: {
        security: [{ oidc: ["read"] }],
        responses: { 200: { description: "", content: { "application/json": {} } } },
      },
    },
  },
}

describe.each(STACKS)("jwtBearer on $framework", (stack) => {
  async function start() {
    const { jwtBearer } = await import(`@routewright/typescript-${stack.framework}-runtime/jwt`)
    const issuer = await startIssuer(["read", "write"])
    onTestFinished(issuer.stop)
    const errors = []
    const api = await serve(
      description,
      { getMe: ({ security }) => ({ status: 200, body: security.oidc }) },
      {
        ...stack,
        routerOptions: { security: { oidc: jwtBearer({ issuer: issuer.url, audience: AUDIENCE }) } },
        bootstrapOptions: { onError: (error) => errors.push(error.message) },
      },
    )
    async function ask(token) {
      const response = await fetch(`${api.url}/me`, {
        headers: token && { authorization: `Bearer ${token}` },
      })
      return [response.status, response.headers.get("www-authenticate") ?? (await response.json())]
    }
    return { issuer, errors, ask }
  }

  test("follows a real issuer", async () => {
    const { issuer, ask } = await start()
    expect(await ask(await issuer.tokenFor("write read"))).toMatchObject([200, { sub: "app", aud: AUDIENCE }])
    expect(await ask(undefined)).toEqual([401, 'Bearer realm="oidc"'])
    expect(await ask(await issuer.tokenFor("write"))).toEqual([
      403,
      'Bearer error="insufficient_scope", scope="read"',
    ])
    expect(await ask(await issuer.tokenFor("read", "https://other.test"))).toEqual([
      401,
      `Bearer error="invalid_token", error_description="The token's aud claim is not accepted"`,
    ])

    await issuer.rotate()
    const rotated = await issuer.tokenFor("read")
    expect(await ask(rotated)).toMatchObject([200, { sub: "app" }])
    issuer.stop()
    expect(await ask(rotated)).toMatchObject([200, { sub: "app" }])
  })

  test("answers 503 while the issuer is down, and tells only the log why", async () => {
    const { issuer, errors, ask } = await start()
    const token = await issuer.tokenFor("read")
    issuer.stop()
    expect(await ask(token)).toEqual([
      503,
      { type: "about:blank", title: "Service Unavailable", status: 503 },
    ])
    expect(errors).toEqual([`Cannot get the keys of ${issuer.url}: fetch failed`])
  })
})
