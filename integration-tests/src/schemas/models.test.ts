import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { generateFrom, load, typecheck } from "../support/index.ts"
import { compileSchemas, ref } from "./compile.ts"
import { integer, object, string } from "./table.ts"

const schemas = {
  Named: object(
    { name: { ...string, description: "Ends */ no comment", deprecated: true } },
    { required: ["name"] },
  ),
  Pet: {
    allOf: [
      ref("Named"),
      object({
        id: { ...integer, readOnly: true },
        legs: { ...integer, default: 4 },
        home: object({ town: string }),
      }),
    ],
    required: ["id"],
  },
  Cat: object({ kind: string, lives: integer }, { required: ["lives"] }),
  Dog: object({ kind: string, tricks: { type: "array", items: string } }),
  Animal: { oneOf: [ref("Cat"), ref("Dog")], discriminator: { propertyName: "kind" } },
  Span: { type: "array", prefixItems: [integer, string], minItems: 1, items: false },
  Level: { type: "integer", enum: [1, 2], "x-enum-varnames": ["Low", "Very high"] },
  Mood: { type: ["string", "null"], enum: ["up", null], "x-enum-varnames": ["Up"] },
  Vague: object({ any: { anyOf: [ref("Named"), {}] } }),
  Rest: { anyOf: [object({ a: integer }), { type: "null" }], unevaluatedProperties: string },
  Free: { type: "object" },
  Node: object({ next: ref("Node") }),
  Address: object(
    { country: string },
    { if: object({ country: { const: "US" } }), then: object({ zip: string }) },
  ),
  "a-b": string,
  a_b: integer,
  猫: string,
  PetInput: string,
}

const USAGE = `
import type * as t from "./generated/models.js"
import { t_Level } from "./generated/models.js"

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

export const facts: [
  Same<t.t_Pet["id"], number>,
  Same<t.t_Pet["legs"], number | undefined>,
  Same<t.t_PetInput2["legs"], number>,
  Same<keyof t.t_PetInput2, "name" | "legs" | "home">,
  Same<t.t_Span, [number, string?]>,
  Same<t.t_Level, 1 | 2>,
  Same<typeof t_Level.Low, 1>,
  Same<typeof t.t_Mood.Up, "up">,
  Same<t.t_Address["zip"], string | undefined>,
  Same<t.t_a_b, number>,
  Same<t.t_a_b2, string>,
  Same<t.t_猫, string>,
] extends true[] ? true : never = true

export const nothing: t.t_Rest = null
export const lives = (animal: t.t_Animal): number => (animal.kind === "Cat" ? animal.lives : (animal.tricks?.length ?? 0))
`

const EXTENSION = {
  zod: `import { z } from "zod"
    export const extended = s_Pet.extend({ age: z.int() })
    export const age: number = extended.parse({ id: 1, name: "Rex", age: 2 }).age
    export const node = s_Node.extend({ age: z.int() }).parse({ next: {}, age })`,
  joi: `import joi from "joi"
    export const extended = s_Pet.append({ age: joi.number() })
    export const age = joi.attempt({ id: 1, name: "Rex", age: 2 }, extended).age
    export const node = joi.attempt({ next: {}, age }, s_Node.append({ age: joi.number() }))`,
}

test.each(["zod", "joi"] as const)("types are precise, and %s objects can be extended", async (library) => {
  const generated = await compileSchemas(schemas, library)
  fs.writeFileSync(path.join(generated.dir, "usage.ts"), USAGE)
  fs.writeFileSync(
    path.join(generated.dir, "extension.ts"),
    `import { s_Node, s_Pet } from "./generated/schemas.js"\n${EXTENSION[library]}`,
  )

  expect(await typecheck([generated.dir])).toEqual([])
  expect((await load(generated, "extension.ts")).node).toEqual({ next: {}, age: 2 })
  expect((await load(generated, "generated/models.ts")).t_Level).toEqual({ Low: 1, "Very high": 2 })
})

test.each(["zod", "joi"] as const)("ordinary schemas need nothing but %s", async (library) => {
  const { files } = await compileSchemas(
    { Named: schemas.Named, Both: { allOf: [ref("Named"), schemas.Cat] } },
    library,
  )
  expect(files["schemas.ts"]).not.toContain("runtime")
  expect(files["schemas.ts"]).toMatch(/s_Both\b.* = (z|model\(\s*joi)\.object\(/)
})

test.each(["zod", "joi"] as const)("a large file builds plain scalars once, with %s", async (library) => {
  const row = object({ a: string, b: integer, c: { type: "boolean" }, d: { ...string, maxLength: 1 } })
  const many = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`Row${index}`, row]))
  const { files, outcome } = await compileSchemas(many, library)
  expect(
    Object.values(files)
      .join()
      .match(/\.boolean\(\)/g),
  ).toHaveLength(1)
  expect(outcome("Row7", { a: "", b: 1, c: true })).toEqual({ value: { a: "", b: 1, c: true } })
  expect(outcome("Row7", { b: 0.5, d: "ab" }).problems).toEqual([
    "b: must be an integer",
    "d: must have at most 1 character",
  ])
})

test("--extract-inline-schemas names nested objects, and --ts-allow-any loosens free forms", async () => {
  const { files, outcome } = await compileSchemas(schemas, "zod", {
    extractInlineSchemas: true,
    tsAllowAny: true,
  })
  expect(files["models.ts"]).toContain("home?: t_PetHome")
  expect(files["models.ts"]).toContain("t_Free = { [key: string]: any }")
  expect(outcome("PetHome", { town: 1 })).toEqual({ problems: ["town: must be a string"] })
})

test.each([
  ["invalid-default", "3.1.0", { ...integer, default: "1" }],
  ["unsupported-pattern", "3.1.0", { ...string, pattern: "(?P<name>a)" }],
  ["unsupported-pattern", "3.1.0", { ...string, pattern: "\\Aa\\z" }],
  ["unknown-keyword", "3.1.0", { ...string, maxlength: 1 }],
  ["ignored-nullable", "3.1.0", { ...string, nullable: true }],
  ["ignored-nullable", "3.0.3", { ...string, nullable: true, enum: ["a"] }],
  ["ignored-beside-ref", "3.0.3", { ...ref("Other"), maxLength: 1 }],
  [
    "ignored-content-schema",
    "3.1.0",
    { ...string, contentMediaType: "application/json", contentSchema: integer },
  ],
  ["ignored-dialect", "3.1.0", { ...string, $schema: "http://json-schema.org/draft-04/schema#" }],
  ["never-sent", "3.1.0", { ...string, readOnly: true, writeOnly: true }],
  ["invalid-keyword", "3.0.3", { ...string, readOnly: true, writeOnly: true }],
  ["empty-schema", "3.1.0", { ...string, enum: [1] }],
  ["unusable-enum-names", "3.1.0", { enum: [1, 2], "x-enum-varnames": ["One"] }],
  [
    "unusable-discriminator",
    "3.1.0",
    { oneOf: [schemas.Cat, schemas.Dog], discriminator: { propertyName: "kind" } },
  ],
  ["schema-loop", "3.1.0", { anyOf: [ref("Tested"), string] }],
])("%s is a warning in %s", async (code, openapi, schema) => {
  const { warnings } = await compileSchemas({ Tested: schema, Other: string }, "zod", { openapi })
  expect(warnings.map((it) => it.code)).toEqual([code])
})

test("schemas that only x-webhooks uses are left out, with a warning", async () => {
  const respondingWith = (name: string) => ({
    get: { responses: { 200: { description: "", content: { "application/json": { schema: ref(name) } } } } },
  })
  const { files, warnings } = await generateFrom({
    paths: { "/": respondingWith("Shared") },
    "x-webhooks": { event: respondingWith("Event") },
    components: {
      schemas: {
        Event: object({ a: ref("Shared"), b: ref("Part") }),
        Shared: string,
        Part: string,
        Unused: string,
      },
    },
  })
  expect(files["models.ts"].match(/t_\w+/g)).toEqual(["t_Shared", "t_Unused"])
  expect(warnings.map((it) => it.code)).toEqual(["ignored-x-webhooks"])
})
