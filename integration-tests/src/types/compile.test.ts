import path from "node:path"
import { fileURLToPath } from "node:url"
import { describe, expect, test } from "vitest"
import { tangled } from "../grouping/tangled.ts"
import { type GenerateOptions, generateFrom, typecheck } from "../support/index.ts"
import { awkward } from "./awkward.ts"
import { CLIENT_CASES, CLIENT_PRELUDE } from "./client-cases.ts"
import { type Case, CLASS_CASES, SERVER_CASES, serverPrelude } from "./server-cases.ts"
import { INTENDED_CASES, LITERAL_CASES, REPLY_CASES, VALUE_PRELUDE } from "./value-cases.ts"

const shop = new URL("shop.yaml", import.meta.url)
const values = new URL("values.yaml", import.meta.url)
const example = fileURLToPath(new URL("../../../examples/todo-api", import.meta.url))

const byTag = { groupingStrategy: "first-tag" } as const
const koa = { template: "typescript-koa", schemaBuilder: "joi" } as const
const hono = { template: "typescript-hono" } as const
const client = { template: "typescript-fetch" } as const
const classes = { tsServerImplementationMethod: "abstract-class" } as const

/** Generates, with a file beside the output that has the prelude and then a line for each case. */
async function suiteOf(
  title: string,
  options: GenerateOptions,
  prelude: string,
  cases: Case[],
  description = shop,
) {
  const files = { "use.ts": [prelude, ...cases.map(([, code]) => code)].join("\n") }
  const { dir } = await generateFrom(description, { ...options, files })
  const firstLine = prelude.split("\n").length + 1
  const lines = cases.map(([name, , error], index) => ({ name, error, line: firstLine + index }))
  return { title, dir, file: path.join(dir, "use.ts"), lines }
}

const suites = [
  await suiteOf("Express", {}, serverPrelude("generated"), SERVER_CASES),
  await suiteOf("Koa", koa, serverPrelude("generated"), SERVER_CASES),
  await suiteOf("grouped classes", { ...byTag, ...classes }, serverPrelude("index"), [
    ...SERVER_CASES,
    ...CLASS_CASES,
  ]),
  await suiteOf("a client", client, CLIENT_PRELUDE, CLIENT_CASES),
  await suiteOf("replies", {}, VALUE_PRELUDE, [...REPLY_CASES, ...LITERAL_CASES], values),
  await suiteOf(
    "intended replies",
    { reading: "intended", splitModels: true },
    VALUE_PRELUDE,
    [...REPLY_CASES, ...INTENDED_CASES],
    values,
  ),
]

const onlyComponents = { components: { schemas: { Pet: { type: "object" } } } }
const validating = { ...client, enableRuntimeResponseValidation: true }
const outputs = await Promise.all([
  ...[{}, classes, { ...koa, ...byTag }, client, { ...validating, ...byTag }].map((it) =>
    generateFrom(awkward, it),
  ),
  ...[
    { ...byTag, tsServerImplementationMethod: "interface" } as const,
    { ...byTag, ...classes },
    { ...client, ...byTag },
  ].map((it) => generateFrom(tangled, it)),
  ...[{}, byTag, client].map((it) => generateFrom(onlyComponents, it)),
  ...[{ ...byTag, ...classes }, { ...byTag, tsServerImplementationMethod: "interface" } as const].map((it) =>
    generateFrom(shop, { ...hono, ...it }),
  ),
  generateFrom(awkward, { ...hono, splitModels: true, reading: "intended" }),
  generateFrom(awkward, {
    ...validating,
    splitModels: true,
    schemaBuilder: "joi",
    extractInlineSchemas: true,
  }),
  generateFrom(shop, { ...validating, schemaBuilder: "joi" }),
  generateFrom(new URL("../client/requests.yaml", import.meta.url), client),
  generateFrom(new URL("../client/responses.yaml", import.meta.url), validating),
])

const errors = await typecheck([example, ...[...suites, ...outputs].map(({ dir }) => dir)])

test("generated code and the example compile", () => {
  const isOfCase = (error) =>
    suites.some(({ file, lines }) => error.file === file && error.line >= lines[0].line)
  expect(errors.filter((error) => !isOfCase(error))).toEqual([])
})

describe.each(suites)("$title", ({ file, lines }) => {
  test.each(lines)("$name", ({ line, error }) => {
    const messages = errors.filter((it) => it.file === file && it.line === line).map((it) => it.message)
    expect(messages).toEqual(error ? [expect.stringMatching(error)] : [])
  })
})
