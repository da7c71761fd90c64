import { expect, test } from "vitest"
import { compileSchemas } from "../schemas/compile.ts"
import { generateFrom, serve } from "../support/index.ts"
import { echo, echoing, ref } from "./programs.ts"

const DEPTH = 14
const text = { type: "string" }
const object = (properties: object, more?: object) => ({ type: "object", properties, ...more })
const twice = (schema: () => object) => ({ a: schema(), b: schema() })
const guarded = (then: object) => object({ p: text }, { if: object({ p: { const: "a" } }), then })
const identified = (name: string) => object({ id: { ...text, readOnly: true }, [name]: text })

function nested(wrap: (inner: object) => object) {
  return { Root: Array.from({ length: DEPTH }).reduce<object>(wrap, object({ x: text })) }
}

function chained(link: (previous: object) => object, length = DEPTH) {
  const links = Array.from({ length }, (_, index) => [`L${index + 1}`, link(ref(`L${index}`))])
  return { L0: object({ x: text }), ...Object.fromEntries(links) }
}

const requiredOthers = nested((it) => object({ c: text }, { required: ["a", "b"], additionalProperties: it }))

test.each(
  Object.entries({
    "required keys under additionalProperties": requiredOthers,
    "unevaluated properties": nested((a) => ({
      anyOf: [object({ a }), object({ b: text })],
      unevaluatedProperties: false,
    })),
    "conditions that lead to references": chained((it) => object(twice(() => guarded(it)))),
    "a condition that leads back": { Root: object({ next: guarded(ref("Root")) }) },
    "a write-only branch beside one that leads back": {
      Root: { anyOf: [{ ...text, writeOnly: true }, object({ next: ref("Root") })] },
    },
    "members that require what another drops": chained((it) =>
      object(
        twice(() => ({
          allOf: [{ oneOf: [identified("a"), identified("b")] }, { anyOf: [it, object({})] }],
        })),
        { required: ["id"] },
      ),
    ),
  }),
)("%s do not multiply the output", async (_title, schemas) => {
  const { files } = await generateFrom({ components: { schemas } })
  expect(Object.values(files).join("").length).toBeLessThan(200_000)
})

test("a schema that is named for its size judges as it did in place", async () => {
  const { outcome } = await compileSchemas(requiredOthers, "zod")
  const wrong = Array.from({ length: 8 }).reduce((a) => ({ a, b: a }), 1)
  expect(outcome("Root", wrong).problems?.[0]).toBe("a.a.a.a.a.a.a.a: must be an object")
})

test("a chain of thousands of models is served", async () => {
  const schemas = chained((next) => object({ next }), 3000)
  const description = { paths: { "/": echoing("echo", ref("L3000")) }, components: { schemas } }
  const server = await serve(description, { echo }, { library: "joi" })
  expect((await server.send({ method: "POST", url: "/", json: { next: { next: {} } } })).status).toBe(200)
})
