import { describe, expect, test } from "vitest"
import { generateFrom, load, serve, typecheck } from "../support/index.ts"

const mapped = new URL("mapped.yaml", import.meta.url)

const files = {
  // Their names are in use in generated code, or are no identifiers.
  "codecs.ts": `
    export const z = {
      decode: (text: string) => ({ cents: Number(text.replace(".", "")) }),
      encode: ({ cents }: { cents: number }) => (cents / 100).toFixed(2),
    }
    export const joi = {
      decode: ({ x }: { x: number }): [number] => [x],
      encode: ([x]: [number]) => ({ kind: "point", x }),
    }
    export default { decode: (text: string) => new URL(text), encode: (url: URL) => url.href }`,
  "use.ts": `
    import type { t_Everything } from "./generated/models.js"
    export const all = {
      time: null, since: new Date(), epoch: new Date(), guarded: new Date(), either: 1n, count: 1n,
      level: 9007199254740993n, digits: 1n, byDay: { "2020-01-01": 1n }, pair: [new Date(), 1n],
      price: { cents: 1 }, home: new URL(""), loose: new URL(""), shape: [1], plain: "",
    } satisfies Required<t_Everything>
    // @ts-expect-error
    export const text: t_Everything = { price: "1.00" }`,
}

const typeMappings = {
  "date-time": "Date",
  date: "Date",
  int64: "bigint",
  Money: { module: "./codecs.ts", export: "z" },
  Point: { module: "./codecs.ts", export: "joi" },
  link: { module: "./codecs.ts", export: "default" },
} as const

const time = "1970-01-01T00:00:00.000Z"
const places: [name: string, wire: string, held: unknown][] = [
  ["time", `"${time}"`, new Date(0)],
  ["time", "null", null],
  ["epoch", `"${time}"`, new Date(0)],
  ["guarded", `"${time}"`, new Date(0)],
  ["either", `"${time}"`, new Date(0)],
  ["either", "7", 7n],
  ["level", "9007199254740993", 9007199254740993n],
  ["digits", '"9007199254740993"', 9007199254740993n],
  ["byDay", '{"2020-01-01":1}', { "2020-01-01": 1n }],
  ["pair", `["${time}",1]`, [new Date(0), 1n]],
  ["price", '"1.50"', { cents: 150 }],
  ["price", "null", null],
  ["home", '"https://example.com/"', new URL("https://example.com/")],
  ["plain", '"soon"', "soon"],
  ["loose", '"https://example.com/"', new URL("https://example.com/")],
  ["shape", '{"kind":"point","x":2}', [2]],
  ["shape", '{"kind":"nowhere"}', { kind: "nowhere" }],
]

const folders: string[] = []

describe.each([
  { library: "zod", splitModels: true },
  { library: "joi", groupingStrategy: "first-slug" },
] as const)("with $library", async (options) => {
  let input = { body: {} }
  function date(given, respond) {
    input = given
    return respond.with200().body(given.body)
  }
  const server = await serve(mapped, { date }, { ...options, typeMappings, files })
  folders.push(server.dir)
  const post = (text: string, url = "/things/1", headers = {}) =>
    server.send({ method: "POST", url, headers: { "content-type": "application/json", ...headers }, text })

  test.each(places)("%s goes from %s to its own type and back", async (name, wire, held) => {
    const { text } = await post(`{"${name}":${wire}}`)
    expect(text).toContain(`"${name}":${wire}`)
    expect(input.body[name]).toEqual(held)
  })

  test("parameters and defaults are converted", async () => {
    await post("{}", "/things/9007199254740993?days=1970-01-01", { "x-price": "0.07" })
    expect(input).toMatchObject({
      params: { id: 9007199254740993n },
      query: { days: [new Date(0)] },
      headers: { "x-price": { cents: 7 } },
      body: { since: new Date("2020-01-01T00:00:00Z"), count: 9007199254740993n },
    })
  })

  test.each(['{"count":9007199254740994}', '{"level":9007199254740994}', '{"price":"1.5"}', '{"home":"?"}'])(
    "%s is refused",
    async (text) => expect((await post(text)).status).toBe(400),
  )

  test("named values keep their digits", async () => {
    const { t_Level } = await load(server, "generated/models.ts")
    expect(t_Level).toEqual({ Low: 9007199254740992n, High: 9007199254740993n })
  })
})

test("the types follow, in servers and clients", async () => {
  const client = await generateFrom(mapped, {
    template: "typescript-fetch",
    splitModels: true,
    typeMappings,
    files,
  })
  expect(await typecheck([...folders, client.dir], { declaration: true })).toEqual([])
})
