import { api, loadFiles } from "@routewright/core/testing"
import { expect, test } from "vitest"
import { Values } from "../values.ts"

test("null is tried wherever it is not allowed, but not in text, which cannot carry it", async () => {
  const properties = {
    tags: { type: "array", items: { enum: ["a"] } },
    note: { type: ["string", "null"] },
    either: { anyOf: [{ type: "integer" }, { type: "string" }] },
    anything: {},
  }
  const components = { schemas: { It: { type: "object", properties } } }
  const { input } = await loadFiles({ "api.json": api({ components }) })
  const schema = input?.schemas[0]?.schema ?? expect.unreachable()
  const nulls = (isText: boolean) =>
    [...new Values({ side: "request" }).breaking(schema, {}, { isText })].flatMap((it) =>
      it.keyword === "null" && it.ok ? [it.value] : [],
    )
  expect(nulls(false)).toEqual([null, { tags: null }, { either: null }, { tags: [null] }])
  expect(nulls(true)).toEqual([])
})
