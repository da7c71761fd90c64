import fs from "node:fs"
import { load } from "js-yaml"
import { describe, expect, test, vi } from "vitest"
import { everyHandler, FRAMEWORKS, LIBRARIES, serve, typecheck } from "./support/index.ts"

const CASES = new URL("../cases/", import.meta.url)
const cases = fs
  .readdirSync(CASES, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".yaml"))
  .map((name) => ({ name, ...load(fs.readFileSync(new URL(name, CASES), "utf8")) }))

// Several cases provoke a 500, which the server logs.
vi.spyOn(console, "error").mockImplementation(() => {})

/** Puts a handler's input into the notation of the case files. */
async function inNotation(value, expected) {
  if (value === undefined) return { $absent: true }
  if (value instanceof Blob) {
    const known = { name: value.name, type: value.type, text: await value.text() }
    return {
      $file: Object.fromEntries(Object.keys(expected?.$file ?? known).map((key) => [key, known[key]])),
    }
  }
  if (typeof value !== "object" || value === null) return value
  const entries = await Promise.all(
    Object.entries(value).map(async ([key, part]) => [key, await inNotation(part, expected?.[key])]),
  )
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries)
}

const folders = []

describe.each(FRAMEWORKS.flatMap((framework) => LIBRARIES.map((library) => ({ framework, library }))))(
  "$framework with $library",
  (stack) => {
    test.each(cases)("$name", async ({ name: _name, about: _about, files, exchanges, ...description }) => {
      let call: { operation?: string; input?: object; reply?: object } = {}
      const implementation = everyHandler((operation) => (input) => {
        Object.assign(call, { operation, input })
        return call.reply ?? { status: 204 }
      })
      const server = await serve(description, implementation, { ...stack, files })
      folders.push(server.dir)

      for (const { request, reply, expect: expected } of exchanges) {
        call = { reply }
        const response = await server.send(request)
        const label = JSON.stringify(request)

        expect(call.operation !== undefined, label).toBe(
          Boolean(reply || expected.operation || expected.input),
        )
        if (expected.operation) expect(call.operation, label).toBe(expected.operation)
        for (const [part, value] of Object.entries(expected.input ?? {})) {
          expect(await inNotation(call.input[part], value), label).toStrictEqual(value)
        }
        for (const key of ["status", "json", "text"].filter((it) => it in expected)) {
          expect(response[key], label).toStrictEqual(expected[key])
        }
        for (const [header, start] of Object.entries(expected.headers ?? {})) {
          expect(String(response.headers[header]).slice(0, start.length), label).toBe(start)
        }
      }
    })
  },
)

test("the code of every case compiles", async () => {
  expect(folders).not.toHaveLength(0)
  expect(await typecheck(folders)).toEqual([])
})
