import fs from "node:fs"
import { load } from "js-yaml"
import { describe, expect, test, vi } from "vitest"
import { everyHandler, STACKS, serve, typecheck } from "./support/index.ts"
import { fromNotation, inNotation, settingsOf } from "./support/notation.ts"

const CASES = new URL("../cases/", import.meta.url)
const cases = fs
  .readdirSync(CASES, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".yaml"))
  .map((name) => ({ name, ...load(fs.readFileSync(new URL(name, CASES), "utf8")) }))

// Several cases provoke a 500, which the server logs.
vi.spyOn(console, "error").mockImplementation(() => {})

const folders = []

describe.each(STACKS)("$framework with $library", (stack) => {
  test.each(cases)(
    "$name",
    async ({ name: _name, about: _about, files, flags, exchanges, ...description }) => {
      let call: { operation?: string; input?: object; reply?: object } = {}
      const implementation = everyHandler((operation) => (input) => {
        Object.assign(call, { operation, input })
        return call.reply ?? { status: 204 }
      })
      const server = await serve(description, implementation, { ...stack, ...settingsOf(flags), files })
      folders.push(server.dir)

      for (const { request, reply, expect: expected } of exchanges) {
        call = { reply: fromNotation(reply) }
        const response = await server.send(request)
        const label = JSON.stringify(request)

        expect(call.operation !== undefined, label).toBe(
          Boolean(reply || expected.operation || expected.input),
        )
        if (expected.operation) expect(call.operation, label).toBe(expected.operation)
        for (const [part, value] of Object.entries(expected.input ?? {})) {
          expect(await inNotation(call.input[part], value), label).toStrictEqual(value)
        }
        if (expected.status) expect([expected.status].flat(), label).toContain(response.status)
        if (expected.matches) expect(response.text, label).toMatch(new RegExp(expected.matches))
        for (const key of ["json", "text"].filter((it) => it in expected)) {
          expect(response[key], label).toStrictEqual(expected[key])
        }
        for (const [header, start] of Object.entries(expected.headers ?? {})) {
          expect(String(response.headers[header.toLowerCase()]).slice(0, start.length), label).toBe(start)
        }
      }
    },
  )
})

test("the code of every case compiles", async () => {
  expect(folders).not.toHaveLength(0)
  expect(await typecheck(folders)).toEqual([])
})
