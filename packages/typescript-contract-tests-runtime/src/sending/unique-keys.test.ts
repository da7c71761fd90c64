import { expect, test } from "vitest"
import { withFreshKeys } from "./unique-keys.ts"

test.each([
  ["headers", "idempotency-key", "00000000-0000-4000-8000-000000000000", /^[\da-f-]{14}4[\da-f-]{21}$/],
  ["headers", "paypal-request-id", "req_1234567812345678", /^req_\d{16}$/],
  ["body", "idempotency_key", "key-Cedarwood", /^key-[A-Z][a-z]{8}$/],
  ["body", "ClientToken", "abcdefabcdefabcdef", /^[a-f]{18}$/],
  ["query", "nonce", 123_456_789, /^\d{9}$/],
] as const)("%s.%s is new each time, and keeps its form", (part, name, value, form) => {
  const keys = [1, 2, 3].map(() => Object(withFreshKeys({ [part]: { [name]: value } })[part])[name])
  expect(new Set([value, ...keys]).size).toBe(4)
  for (const key of keys)
    expect([typeof key, String(key)]).toEqual([typeof value, expect.stringMatching(form)])
})

test("what names a stored thing or a setting stays", () => {
  const request = { params: { idempotencyKey: "a1" }, body: { requestId: "a1", idempotencyMode: "strict" } }
  expect(withFreshKeys(request)).toEqual(request)
})
