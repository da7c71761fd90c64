import fc from "fast-check"
import { expect, test } from "vitest"
import { MultipartSplitter } from "./multipart-splitter.ts"

/** The parts of a body that arrives in pieces of these sizes, over and over. */
function split(body: string, sizes = [body.length]) {
  const parts: { headers: object; content: string }[] = []
  const splitter = new MultipartSplitter("cut", (headers) => {
    const part = { headers: Object.fromEntries(headers), content: "" }
    return { add: (chunk) => (part.content += chunk.toString("latin1")), end: () => parts.push(part) }
  })
  const bytes = Buffer.from(body, "latin1")
  for (let start = 0, turn = 0; start < bytes.length; turn++) {
    const end = start + (sizes[turn % sizes.length] ?? 1)
    splitter.write(bytes.subarray(start, end))
    start = end
  }
  splitter.end()
  return parts
}

test("gives each part as it was sent, wherever the chunks end", () => {
  const content = fc
    .array(fc.constantFrom("\r", "\n", "\r\n", "-", "--", "\r\n--cu", "cut", " ", "\xff"))
    .map((pieces) => pieces.join(""))
    .filter((text) => !`\r\n${text}`.includes("\r\n--cut"))
  const parts = fc.array(fc.record({ padding: fc.constantFrom("", " ", "\t \t"), content }))
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 })
  fc.assert(
    fc.property(parts, content, content, sizes, (sent, preamble, epilogue, cuts) => {
      const middle = sent.map((it, index) => `--cut${it.padding}\r\nA: ${index}\r\n\r\n${it.content}\r\n`)
      const body = `${preamble && `${preamble}\r\n`}${middle.join("")}--cut--${epilogue}`
      expect(split(body, cuts)).toEqual(
        sent.map((it, index) => ({ headers: { a: `${index}` }, content: it.content })),
      )
    }),
    { seed: 1, numRuns: 500 },
  )
})

test.each([
  ["a folded header", "--cut\r\nA: 1;\r\n 2\r\n\r\nx\r\n--cut--", { a: "1; 2" }, "x"],
  ["no headers", "--cut\r\n\r\nx\r\n--cut--", {}, "x"],
  ["no content", "--cut\r\nA: 1\r\n\r\n--cut--", { a: "1" }, ""],
  ["a delimiter after the last", "--cut\r\nA: 1\r\n\r\nx\r\n--cut--\r\n--cut\r\n\r\ny", { a: "1" }, "x"],
])("reads a part with %s", (_, body, headers, content) => {
  expect(split(body)).toEqual([{ headers, content }])
  expect(split(body, [1])).toEqual([{ headers, content }])
})

test.each([
  ["text after a boundary", "--cutlery\r\nA: 1\r\n\r\nx\r\n--cut--", "well-formed"],
  ["a line that is no header", "--cut\r\nA\r\nB: 1\r\n\r\nx\r\n--cut--", "well-formed"],
  ["a bare line feed in a header", "--cut\r\nA: 1\nB: 2\r\n\r\nx\r\n--cut--", "well-formed"],
  ["no last boundary", "--cut\r\nA: 1\r\n\r\nx\r\n--cut", "well-formed"],
  ["headers without an end", `--cut\r\nA: ${"1".repeat(70_000)}`, "bytes of headers"],
])("refuses %s, and drops nothing in silence", (_, body, message) => {
  expect(() => split(body)).toThrow(message)
})
