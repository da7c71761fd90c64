import fc from "fast-check"
import { expect, test } from "vitest"
import { decodeLiteral } from "./segment.ts"
import { redirectTo, respell, withSpelling } from "./spelling.ts"
import { RouteTable } from "./table.ts"

const pathFrom = (...segments) =>
  fc.array(fc.constantFrom(...segments), { minLength: 1, maxLength: 2 }).map((it) => `/${it.join("/")}`)

test("a client that follows the canonical spelling gets the same operation and values, and is not sent on again", () => {
  const template = pathFrom("@a", "é", "%7Ea", "a%3ab", "a b", "a^b", "", "{x}", "{x}:é", "({x})", "{z+}")
  const path = pathFrom(
    ...["@a", "%40a", "%C3%A9", "%c3%a9", "~a", "%7Ea", "a:b", "a%3Ab", "a%20b", "a^b", "a%5Eb", "", "\\"],
    ...["%C3%A9:%C3%A9", "a%3A%3a%c3%a9", "%28%28%29"],
  )
  let respelled = 0
  const property = fc.property(fc.array(template), fc.array(path, { minLength: 50 }), (templates, paths) => {
    const table = new RouteTable(Object.fromEntries(templates.map((it) => [it, ["GET"]])))
    for (const sent of paths) {
      const match = table.find("GET", sent)
      const canonical = match && respell(match, sent)
      if (canonical === undefined) continue
      respelled++
      const followed = new URL(`http://host${canonical}`).pathname
      const again = table.find("GET", followed)
      expect([again.route, again.values.map(decodeLiteral)]).toEqual([
        match.route,
        match.values.map(decodeLiteral),
      ])
      expect(respell(again, followed)).toBeUndefined()
    }
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
  expect(respelled).toBeGreaterThan(500)
})

test.each([
  ["/v1/a/?b=/a/#c?d", "/v1/a?b=/a/"],
  ["/v1/a/#c?d", "/v1/a"],
  ["http://other.example/a/", "/a"],
  ["/\\other.example/a/", "/%5Cother.example/a"],
  ["//other.example/a/", undefined],
  ["/rewritten", undefined],
])("the redirect of %s stays on the host: %s", (target, location) => {
  expect(redirectTo(withSpelling(target, "/a/", "/a"))?.headers.get("location")).toBe(location)
})
