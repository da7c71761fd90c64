import { Readable } from "node:stream"
import { gzipSync } from "node:zlib"
import fc from "fast-check"
import { expect, test } from "vitest"
import { z } from "zod"
import { schemaLibrary } from "../../zod.ts"
import { Breach } from "../breach.ts"
import { DEFAULT_LIMITS } from "../limits.ts"
import { NodeExchange } from "../transport/node-exchange.ts"
import { createBodyReader } from "./body.ts"
import { createParametersReader } from "./parameters.ts"

const tools = {
  library: schemaLibrary,
  limits: { ...DEFAULT_LIMITS, depth: 5, parts: 4, body: 200, upload: 900 },
}

const tree = z.union([z.int(), z.array(z.lazy(() => tree)), z.object({ a: z.lazy(() => tree).optional() })])
const schema = fc.constantFrom(
  z.string(),
  z.int().nullable(),
  z.array(z.boolean()),
  z.object({ a: z.int(), b: z.array(z.string()).optional() }),
  z.record(z.string(), z.unknown()),
  z.unknown(),
  tree,
)

const textOf = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((it) => it.join(""))
const text = textOf([
  ...'ab01=&;,.|[]%+"{}:\n é',
  ...[
    "a=",
    "&a=",
    ";a=",
    "a[",
    "[a]",
    "[]",
    "[0]",
    "%2C",
    "%5B",
    "%ff",
    "true",
    "null",
    "__proto__",
    "data:",
  ],
])

/** Every input has to end as a value or a 4xx, and enough of them as each for the run to mean something. */
async function expectValuesOrRefusals(arbitrary, run, numRuns) {
  const counts = { values: 0, refusals: 0 }
  const property = fc.asyncProperty(arbitrary, async (input) => {
    try {
      await run(input)
      counts.values++
    } catch (error) {
      if (!(error instanceof Breach) || error.status >= 500) throw error
      counts.refusals++
    }
  })
  await fc.assert(property, { seed: 4, numRuns, timeout: 20_000 })
  expect(Math.min(counts.values, counts.refusals)).toBeGreaterThan(numRuns / 50)
  expect(Object.keys(Object.prototype)).toEqual([])
}

function readBody(content, headers, chunks) {
  const req = Object.assign(Readable.from(chunks, { objectMode: false }), {
    headers: { "transfer-encoding": "chunked", ...headers },
  })
  return createBodyReader({ content }, tools)(new NodeExchange(req, {}, []), {})
}

test("parameters", () => {
  const styling = fc.constantFrom(
    ...["simple", "label", "matrix"].map((style) => ["params", { style }]),
    ...["form", "spaceDelimited", "pipeDelimited", "deepObject"].map((style) => ["query", { style }]),
    ...["form", "cookie"].map((style) => ["cookies", { style }]),
    ["headers", {}],
    ["query", { contentType: "application/json" }],
    ["query", { querystring: true, contentType: "application/x-www-form-urlencoded" }],
  )
  const run = ([[part, style], explode, a, sent]) => {
    const contract = { [part]: z.object({ a }), styles: { [part]: { a: { ...style, explode } } } }
    const req = { url: `/?${sent}`, headers: { a: sent, cookie: sent } }
    createParametersReader(contract, "/{a}", {}, tools)(new NodeExchange(req, {}, []), [sent], {})
  }
  return expectValuesOrRefusals(fc.tuple(styling, fc.boolean(), schema, text), run, 2000)
})

test("bodies", () => {
  const type = fc.constantFrom(
    ...["application/json", "application/x-www-form-urlencoded", "application/jsonl"],
    ...["text/plain", "text/event-stream"],
  )
  const charset = fc.constantFrom("", "", "; charset=latin1", "; charset=utf-16", "; charset=?")
  const packing = fc.constantFrom(
    (bytes) => [undefined, bytes],
    (bytes) => ["gzip", gzipSync(bytes)],
    (bytes) => ["gzip", gzipSync(bytes).subarray(0, -3)],
    (bytes) => ["br", bytes],
  )
  const run = ([mediaType, suffix, pack, body, sent]) => {
    const [coding, bytes] = pack(Buffer.from(sent))
    return readBody(
      { [mediaType]: body },
      { "content-type": mediaType + suffix, "content-encoding": coding },
      [bytes],
    )
  }
  return expectValuesOrRefusals(fc.tuple(type, charset, packing, schema, text), run, 1000)
})

test("multipart, damaged and cut into chunks anywhere", () => {
  const part = fc
    .tuple(
      fc.constantFrom(
        '; name="a"',
        '; name="a[b]"',
        '; name="a"; filename="é"',
        '; filename=""',
        "; name*=x''%",
        "",
      ),
      fc.constantFrom(
        "",
        "Content-Type: application/json\r\n",
        "Content-Type: text/plain; charset=?\r\n",
        ":\r\n",
      ),
      text,
    )
    .map(
      ([name, type, content]) =>
        `--cut\r\nContent-Disposition: form-data${name}\r\n${type}\r\n${content}\r\n`,
    )
  const damage = fc.tuple(fc.nat(300), fc.constantFrom(0, 0, 1, 2, 5, 999), textOf(["\r\n", "--cut", "--"]))
  const run = ([parts, damages, a, step]) => {
    const sent = damages.reduce(
      (whole, [at, length, insert]) => whole.slice(0, at) + insert + whole.slice(at + length),
      `${parts.join("")}--cut--\r\n`,
    )
    const chunks = sent.match(new RegExp(`[^]{1,${step}}`, "g")) ?? []
    const headers = { "content-type": "multipart/form-data; boundary=cut" }
    return readBody({ "multipart/form-data": z.object({ a }) }, headers, chunks)
  }
  const inputs = fc.tuple(
    fc.array(part, { maxLength: 5 }),
    fc.array(damage, { maxLength: 2 }),
    schema,
    fc.constantFrom(3, 40, 999),
  )
  return expectValuesOrRefusals(inputs, run, 1000)
})
