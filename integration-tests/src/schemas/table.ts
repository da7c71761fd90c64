import { beforeAll, describe, expect, test } from "vitest"
import { LIBRARIES, typecheck } from "../support/index.ts"
import { compileSchemas } from "./compile.ts"

/** A schema's name, a value, and its output or its problems. With neither, the value must come out as it went in. */
export type Row = [name: string, value: unknown, expected?: { value: unknown } | { problems: string[] }]

export const gives = (value: unknown) => ({ value })
export const refused = (...problems: string[]) => ({ problems })

const folders: string[] = []

/** Holds zod and joi to one table, in the server's way of judging and, for the verdict, in the library's own. */
export function table(
  title: string,
  schemas: object,
  rows: Row[],
  options?: Parameters<typeof compileSchemas>[2],
) {
  describe.each(LIBRARIES)(`${title}, with %s`, (library) => {
    let compiled: Awaited<ReturnType<typeof compileSchemas>>
    beforeAll(async () => {
      compiled = await compileSchemas(schemas, library, options)
      folders.push(compiled.dir)
    })

    test.each(rows.map(([name, value, expected = { value }]) => [name, value, expected] as const))(
      "%s: %j",
      (name, value, expected) => {
        const outcome = compiled.outcome(name, value)
        expect(outcome).toEqual(expected)
        // Text also shows a key that is there but undefined, or one named __proto__.
        expect(JSON.stringify(outcome, sortedKeys)).toBe(JSON.stringify(expected, sortedKeys))
        if (!JSON.stringify(value).includes("__proto__"))
          expect(compiled.direct(name, value).ok).toBe("value" in expected)
      },
    )
  })
}

function sortedKeys(_key: string, value: unknown) {
  if (value === undefined) return "undefined"
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
}

/** Call last in a file. */
export function tablesCompile() {
  test("the code of every table compiles", async () => {
    expect(folders).not.toHaveLength(0)
    expect(await typecheck(folders)).toEqual([])
  })
}

export const string = { type: "string" }
export const integer = { type: "integer" }
export const object = (properties: object, more: object = {}) => ({ type: "object", properties, ...more })
