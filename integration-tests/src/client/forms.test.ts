import { afterAll, describe, expect, test, vi } from "vitest"
import { generateFrom, LIBRARIES, load } from "../support/index.ts"

vi.stubEnv("TZ", "Asia/Tokyo")
afterAll(() => void vi.unstubAllEnvs())

const text = { type: "string" }
const schema = {
  type: "object",
  required: ["name", "agreed", "labels", "reason"],
  properties: {
    name: text,
    note: text,
    reason: { type: ["string", "null"] },
    count: { type: "integer", minimum: 1 },
    id: { type: "integer", format: "int64" },
    agreed: { type: "boolean" },
    urgent: { type: "boolean" },
    due: { type: "string", format: "date-time" },
    labels: { type: "array", items: { type: "integer" } },
    address: { type: "object", required: ["main"], properties: { zip: text, main: { type: "boolean" } } },
  },
}

describe.each(LIBRARIES)("formValues with %s", async (schemaBuilder) => {
  const post = { operationId: "add", requestBody: { content: { "application/json": { schema } } } }
  const files = {
    "all.ts": `export * from "./generated/schemas.js"
      export { formValues } from "@routewright/typescript-fetch-runtime/${schemaBuilder}"`,
  }
  const settings = {
    template: "typescript-fetch",
    edition: 2,
    emitSchemas: true,
    schemaBuilder,
    files,
  } as const
  const { formValues, s_AddRequestBody } = await load(
    await generateFrom({ paths: { "/": { post } } }, settings),
    "all.ts",
  )
  const valuesOf = (query: string) => formValues(s_AddRequestBody, new URLSearchParams(query))
  const untouched = { agreed: false, labels: [], reason: null }

  test("an empty field is absent, unless it is required and can say nothing", () => {
    expect(valuesOf("name=&note=&count=&due=&reason=")).toStrictEqual(untouched)
  })

  test("text becomes the type of its property", () => {
    expect(
      valuesOf("name=7&count=7&id=9007199254740993&agreed=on&urgent=false&labels=1&labels=2&address.zip=01"),
    ).toStrictEqual({
      name: "7",
      count: 7,
      id: 9007199254740993n,
      agreed: true,
      urgent: false,
      labels: [1, 2],
      reason: null,
      address: { zip: "01", main: false },
    })
  })

  test.each(["2030-04-01T09:00", "2030-04-01T09:00:00"])(
    "%s is local time, where it is a date-time",
    (time) => {
      expect(valuesOf(`due=${time}&note=${time}`)).toMatchObject({
        due: "2030-04-01T00:00:00.000Z",
        note: time,
      })
    },
  )

  test("what is wrong is left for the schema to refuse", () => {
    expect(valuesOf("count=0&id=many&due=2030-13-01T09:00")).toMatchObject({
      count: 0,
      id: "many",
      due: "2030-13-01T09:00",
    })
  })
})
