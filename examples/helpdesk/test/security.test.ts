import { callHandler } from "@routewright/typescript-express-runtime/testing"
import { decodeJwt } from "jose"
import { assert, expect, test } from "vitest"
import { createSecurity } from "../src/security.js"
import { secrets } from "./service.js"

test("a token names its client and scopes, and is not cached", async () => {
  const reply = await callHandler(createSecurity(secrets).issueToken, {
    body: { grant_type: "client_credentials", scope: "read write" },
    security: { client: "reports" },
  })
  assert(reply.status === 200)
  expect(decodeJwt(reply.body.access_token)).toMatchObject({ sub: "reports", scope: "read write" })
  expect(reply.headers["cache-control"]).toBe("no-store")
})
