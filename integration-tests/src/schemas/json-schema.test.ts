import {
  asDate,
  binary,
  dropped,
  formatted,
  int64,
  lazy,
  multipleOf,
  oneOf,
  withKeywords,
} from "@routewright/typescript-express-runtime/zod"
import { expect, test } from "vitest"
import { z } from "zod"

const string = { type: "string" }
const tree: z.ZodType = z.looseObject({ next: lazy(() => tree).optional() })
const tuple = withKeywords(z.array(z.unknown()), { prefixItems: [z.string()], uniqueItems: true })

test.each([
  [formatted("time"), { ...string, format: "time" }],
  [formatted("loose-uri").max(9), { ...string, format: "uri", maxLength: 9 }],
  [z.number().check(multipleOf(0.01)), { type: "number", multipleOf: 0.01 }],
  [asDate(formatted("date-time")).describe("When"), { ...string, format: "date-time", description: "When" }],
  [
    oneOf([int64({ minimum: 1n }), z.string()]),
    { oneOf: [{ type: "integer", format: "int64", minimum: 1 }, string] },
  ],
  [binary({ maxLength: 4 }), { ...string, format: "binary", maxLength: 4 }],
  [dropped(z.string()), string],
  [tuple, { type: "array", prefixItems: [string], uniqueItems: true }],
  [tree, { type: "object", properties: { next: { $ref: "#" } }, additionalProperties: {} }],
])("z.toJSONSchema describes the value on the wire (row %#)", (schema, expected) => {
  const { $schema, ...json } = z.toJSONSchema(schema)
  expect(json).toEqual(expected)
})

test("z.toJSONSchema writes a tuple as draft 7 does", () => {
  expect(z.toJSONSchema(tuple, { target: "draft-07" })).toMatchObject({ items: [string] })
})

test("zod's own compiler and encoder run the helpers", () => {
  const event = z.object({ at: asDate(formatted("date-time")) })
  const [sent, held] = [{ at: "1970-01-01T00:00:00.000Z" }, { at: new Date(0) }]
  expect(z.compile(event).parse(sent)).toEqual(held)
  expect(z.encode(event, held)).toEqual(sent)
})
