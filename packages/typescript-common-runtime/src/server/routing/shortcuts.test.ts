import fc from "fast-check"
import { expect, test } from "vitest"
import { createDispatcher } from "./dispatcher.ts"
import { createFinder } from "./finder.ts"
import { pathOf } from "./paths.ts"
import { RouteTable } from "./table.ts"

const pathFrom = (...segments) =>
  fc.array(fc.constantFrom(...segments), { minLength: 1, maxLength: 3 }).map((it) => `/${it.join("/")}`)
const template = pathFrom("a", "a", "b.c", "a%2520", "", "{x}", "{x}", "{y}", "{x}.c", "{z+}")
const routes = fc.dictionary(template, fc.subarray(["GET", "POST"], { minLength: 1 }), {
  minKeys: 1,
  maxKeys: 4,
})
const path = pathFrom("a", "a", "b.c", "bxc", "%61", "a%20", "a%2520", "", "7")
const method = fc.constantFrom("GET", "HEAD", "POST")
const shown = (match) => match && [match.route.method, match.route.path, ...match.values]

test("going straight down the tree finds what the search does", () => {
  let found = 0
  const property = fc.property(
    routes,
    fc.array(fc.tuple(method, path), { minLength: 30 }),
    (all, requests) => {
      // No request fits this path, and with it the tree has a choice at its root.
      const [table, searched] = [all, { ...all, "/never-{x}": ["GET"] }].map((it) => new RouteTable(it))
      for (const request of requests) {
        expect(shown(table.find(...request))).toEqual(shown(searched.find(...request)))
        const match = table.find(...request)
        if (match && table.isUnrivalled(match.route)) found++
      }
    },
  )
  fc.assert(property, { seed: 1, numRuns: 400 })
  expect(found).toBeGreaterThan(100)
})

test("a finder gives what a new one does, whichever request it has met first", () => {
  const mount = fc.constantFrom(
    [[], ""],
    [["v.1"], "/v.1"],
    [["v.1"], "/vx1"],
    [[undefined], "/t"],
    [["a b"], "/a%20b"],
  )
  const ending = fc.constantFrom("", "", "?q=/a", "#a", "?#")
  const requests = fc.array(fc.tuple(method, path, ending), { minLength: 150 })
  let spared = 0
  const property = fc.property(routes, mount, requests, (all, [prefix, start], list) => {
    const entries = Object.entries(all).flatMap(([path, methods]) =>
      methods.map((method) => ({ method, path })),
    )
    const handlers = entries.map(() => () => {})
    const dispatcher = createDispatcher({ operations: { ...entries } }, handlers, {}, Error)
    let asked = 0
    const counting = (...request) => ++asked && dispatcher.find(...request)
    const find = createFinder({ ...dispatcher, find: counting }, prefix, entries[0].path)
    for (const [method, path, ending] of list) {
      const target = start + path + ending
      expect(find(method, target)).toEqual(createFinder(dispatcher, prefix, entries[0].path)(method, target))
    }
    spared += list.length - asked
  })
  fc.assert(property, { seed: 1, numRuns: 400 })
  expect(spared).toBeGreaterThan(100)
})

test.each([
  ["/a/b?c=/d", "/a/b"],
  ["/a#b?c", "/a"],
  ["http://host:80/a/b?c", "/a/b"],
  ["https://host/a#b", "/a"],
  ["http://host?c=/d", "/"],
  ["http://host#/d", "/"],
  ["http://host", "/"],
  ["HTTP://host/a", "/a"],
  ["*", "*"],
])("the path of %s is %s", (target, expected) => expect(pathOf(target)).toBe(expected))
