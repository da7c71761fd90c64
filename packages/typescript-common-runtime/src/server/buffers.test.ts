import { isUtf8 as isUtf8InNode } from "node:buffer"
import fc from "fast-check"
import { expect, it } from "vitest"
import { isUtf8, WebBuffer } from "./buffers.ts"

const settings = { seed: 1, numRuns: 300 }
const anyText = fc.string({ unit: "binary" })
const anyBytes = fc.oneof(
  fc.uint8Array(),
  anyText.map((text) => Buffer.from(`\ufeff${text}\ufffd`)),
)

it("reads text as Buffer does", () => {
  const base64 = fc.stringMatching(/^[A-Za-z\d+/]+={0,2}$/)
  const texts = fc.oneof(
    fc.tuple(anyText, fc.constantFrom("utf8" as const, "latin1" as const)),
    fc.tuple(base64, fc.constant("base64" as const)),
  )
  const property = fc.property(texts, ([text, encoding]) => {
    expect([...WebBuffer.from(text, encoding)]).toEqual([...Buffer.from(text, encoding)])
    expect(WebBuffer.byteLength(text)).toBe(Buffer.byteLength(text))
  })
  fc.assert(property, settings)
})

it("joins, searches and writes bytes as Buffer does", () => {
  const property = fc.property(anyBytes, anyBytes, fc.nat(3), (first, second, from) => {
    const [ours, nodes] = [WebBuffer.concat([first, second]), Buffer.concat([first, second])]
    for (const encoding of [undefined, "hex", "latin1"] as const)
      expect(ours.toString(encoding)).toBe(nodes.toString(encoding))
    expect(ours.subarray(from).toString()).toBe(nodes.subarray(from).toString())
    if (second.length > 0) expect(ours.indexOf(second, from)).toBe(nodes.indexOf(second, from))
    expect(isUtf8(nodes)).toBe(isUtf8InNode(nodes))
  })
  fc.assert(property, settings)
})
