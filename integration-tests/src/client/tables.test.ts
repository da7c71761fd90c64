import { inspect, isDeepStrictEqual } from "node:util"
import { schemaLibrary } from "@routewright/typescript-fetch-runtime/zod"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { parseExact, stringify } from "../../../packages/typescript-common-runtime/src/wire/json.ts"
import { seed } from "../schemas/arbitraries.ts"
import { generateFrom, load, typecheck } from "../support/index.ts"
import { CODECS, CODED, type Sample, sample } from "./mapped-samples.ts"

const COUNT = Number(process.env.SAMPLES ?? 120)
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const codec = (name: string) => ({ module: "./codecs.ts", export: name })

/** A client with an operation for each schema, which sends and receives it, and the schemas that edition 1 writes. */
async function clientOf(schemas: Record<string, object>, settings: object = {}) {
  const paths = Object.keys(schemas).map((name) => {
    const content = { "application/json": { schema: ref(name) } }
    return [
      `/${name}`,
      {
        put: {
          operationId: `put${name}`,
          requestBody: { content },
          responses: { 200: { description: "", content } },
        },
      },
    ]
  })
  const generated = await generateFrom(
    { paths: Object.fromEntries(paths), components: { schemas: { ...CODED, ...schemas } } },
    {
      template: "typescript-fetch",
      typeMappings: {
        "date-time": "Date",
        date: "Date",
        int64: "bigint",
        Money: codec("money"),
        Span: codec("span"),
        uuid: codec("uuid"),
      },
      files: {
        "codecs.ts": CODECS,
        "all.ts": `export * from "./generated/client.js"; export * from "./generated/schemas.js"`,
      },
      ...settings,
    },
  )
  const exported = await load(generated, "all.ts")
  let sent: unknown
  let reply: unknown
  const fetch = async (_url: string, init: RequestInit) => {
    sent = init.body && parseExact(String(init.body))
    return new Response(stringify(reply), { headers: { "content-type": "application/json" } })
  }
  const client = exported.createClient({ baseUrl: "http://localhost", fetch })
  return {
    generated,
    schemaOf: (name: string) => exported[`s_${name}`],
    async send(name: string, body: unknown) {
      reply = null
      await client[`put${name}`]({ body })
      return sent
    },
    async receive(name: string, body: unknown) {
      reply = body
      return (await client[`put${name}`]()).body
    },
  }
}

describe("random schemas", async () => {
  const samples: Sample[] = []
  for (let index = 0; index < COUNT; index++) {
    const earlier = samples
      .map(({ values }, at) => ({ schema: ref(`S${at}`), values }))
      .slice(index - (index % 3))
    samples.push(...fc.sample(sample(2, earlier), { seed: seed + index, numRuns: 1 }))
  }
  // A mapped integer beside each makes its body one that is parsed exactly.
  const wrapped = samples.flatMap(({ schema }, index) => [
    [`S${index}`, schema],
    [
      `W${index}`,
      { type: "object", properties: { id: { type: "integer", format: "int64" }, it: ref(`S${index}`) } },
    ],
  ])
  const client = await clientOf(Object.fromEntries(wrapped))

  test("a table converts a valid value as its schema does, in both directions", async () => {
    let compared = 0
    const differences: string[] = []
    for (const [index, { schema, values }] of samples.entries()) {
      const name = `W${index}`
      const by = (mode: object) => schemaLibrary.validator(client.schemaOf(name), 1, mode)
      const [judge, decode, encode] = [by({}), by({ trusting: true }), by({ trusting: true, outgoing: true })]
      for (const it of fc.sample(values, { seed, numRuns: 12 })) {
        const wire = { it }
        if (!judge(wire).ok) continue
        const compare = (table: unknown, schemas: unknown) => {
          if (isDeepStrictEqual(table, schemas)) return
          differences.push(
            `${JSON.stringify(schema)}\n${inspect({ wire, table, schemas }, { depth: null, breakLength: 200 })}`,
          )
        }
        const held = decode(wire).value
        compare(await client.receive(name, wire).catch(String), held)
        // Where two branches have converted parts of one value, it may fit neither any more.
        const encoded = encode(held)
        if (!encoded.ok || !judge(encoded.value).ok) continue
        // Several branches may take a Date, each with a text of its own. Any will do that loses nothing.
        const sent = await client.send(name, held).catch(String)
        const isLossless = judge(sent).ok && isDeepStrictEqual(decode(sent).value, held)
        if (!isLossless) compare(sent, parseExact(stringify(encoded.value)))
        compared++
      }
    }
    expect([...new Set(differences)].slice(0, 10).join("\n\n")).toBe("")
    expect(compared).toBeGreaterThan(COUNT * 8)
  })

  test("their tables compile", async () => {
    expect(await typecheck([`${client.generated.dir}/generated/client.ts`])).toEqual([])
  })
})

describe("what a schema does not do", async () => {
  const text = { type: "string" }
  const readOnly = { type: "string", readOnly: true }
  const at = { type: "string", format: "date-time" }
  const schemas = {
    Node: {
      type: "object",
      properties: {
        id: readOnly,
        name: text,
        at,
        owner: ref("Link"),
        children: { type: "array", items: ref("Node") },
      },
    },
    Link: { type: "object", properties: { id: readOnly } },
    Either: {
      oneOf: [
        { type: "object", required: ["a"], properties: { a: text, id: readOnly, at } },
        { type: "object", required: ["b", "c"], properties: { b: text, c: text, id: text, at: text } },
      ],
    },
    Cat: { type: "object", required: ["kind"], properties: { kind: readOnly, id: readOnly, name: text } },
    Pet: { oneOf: [ref("Cat"), ref("Link")], discriminator: { propertyName: "kind" } },
    Odd: { type: "object", properties: { ["__proto__"]: at, constructor: at } },
  }
  const client = await clientOf(schemas, { reading: "intended" })
  const moment = "2024-02-29T12:00:00.000Z"

  test("readOnly properties are left out at every depth, and the input stays as it was", async () => {
    const fetched = { id: "1", name: "a", more: 1, children: [{ id: "2", children: [] }] }
    expect(await client.send("Node", fetched)).toEqual({ name: "a", more: 1, children: [{ children: [] }] })
    expect(fetched.children[0]?.id).toBe("2")
  })

  test("a reference keeps its readOnly properties, a union its tag, and another branch its own", async () => {
    expect(await client.send("Node", { owner: { id: "1" } })).toEqual({ owner: { id: "1" } })
    expect(await client.send("Pet", { kind: "Cat", id: "1" })).toEqual({ kind: "Cat" })
    expect(await client.send("Either", { a: "", id: "1" })).toEqual({ a: "" })
    expect(await client.send("Either", { b: "", c: "", id: "1" })).toEqual({ b: "", c: "", id: "1" })
  })

  test("null is left out where a Date is optional", async () => {
    expect(await client.receive("Node", { at: null, children: [{ at: null }] })).toStrictEqual({
      children: [{}],
    })
  })

  test("a value that fits no branch goes by the closest", async () => {
    expect(await client.receive("Either", { b: "", at: moment })).toEqual({ b: "", at: moment })
    expect(await client.receive("Either", { at: moment })).toEqual({ at: new Date(moment) })
  })

  test("a property may be named as one of Object's", async () => {
    const received = await client.receive("Odd", {
      ["__proto__"]: moment,
      constructor: moment,
      valueOf: moment,
    })
    expect(Object.values(received)).toEqual([new Date(moment), new Date(moment), moment])
  })
})
