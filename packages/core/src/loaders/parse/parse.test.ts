import { basename } from "node:path"
import fc from "fast-check"
import { dump } from "js-yaml"
import { describe, expect, it } from "vitest"
import { pointerTo } from "../../location.ts"
import { api, clean, loadFiles } from "../../testing.ts"
import { exactIntegerAt } from "./numerals.ts"
import { parseDocument } from "./parse.ts"

const HEAD = "openapi: 3.1.0\ninfo: {title: Notes, version: '1'}\n"
const TITLE = "Café “Ærø” – 5 €"
const DOCUMENT = api({ info: { title: TITLE, version: "1" } })

const parse = async (text: string, name = "a.yaml") => parseDocument(`file:///${name}`, Buffer.from(text))

function utf32(text: string) {
  return Buffer.from(Uint32Array.from([...text], (it) => it.codePointAt(0) ?? 0).buffer)
}

function windows1252(text: string) {
  const bytes = { "“": "\x93", "”": "\x94", "–": "\x96", "€": "\x80" }
  return Buffer.from(
    text.replace(/[“”–€]/g, (it) => bytes[it]),
    "latin1",
  )
}

describe.each([
  ["JSON", JSON.stringify(DOCUMENT, null, 2)],
  ["YAML", dump(DOCUMENT)],
])("%s as people save it", (_, text) => {
  it.each([
    ["UTF-8 with a byte-order mark", `\uFEFF${text}`],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["UTF-32", utf32(`\uFEFF${text}`)],
    ["Windows-1252", windows1252(text)],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
  ])("reads %s", async (_, content) => {
    expect(clean(await loadFiles({ "api.txt": content })).title).toBe(TITLE)
  })

  it.each(["API.YAML", "api.Json", "api", "my désign/100% #1?.yml"])(
    "reads a file named %s",
    async (name) => {
      expect(clean(await loadFiles({ [name]: text })).title).toBe(TITLE)
    },
  )
})

describe("values", () => {
  it.each([
    ["a: [no, on, yes, 2024-01-01, 1:30]", { a: ["no", "on", "yes", "2024-01-01", "1:30"] }],
    ["a: !!binary |\n  R0lG\n  ODlh\nb: !!timestamp 2024-01-01", { a: "R0lGODlh", b: "2024-01-01" }],
    ["a: !!set {x}\nb: !!omap [x: 1]", { a: { x: null }, b: [{ x: 1 }] }],
    ["200: ok", { 200: "ok" }],
    ["01: [01]\n1: {1.0: 1.0, True: True, ~: ~}", { "01": [1], 1: { "1.0": 1, True: true, "~": null } }],
    ["openapi: 3.0\ninfo:\n  version: 1.10", { openapi: "3.0", info: { version: "1.10" } }],
    ['{"swagger":2.0,"info":{"version":1.0}}', { swagger: "2.0", info: { version: "1.0" } }],
    ["a: &a {x: 1, y: 1}\nb: {<<: *a, y: 2}", { a: { x: 1, y: 1 }, b: { x: 1, y: 2 } }],
    ["---\na: 1\n---\n", { a: 1 }],
    ["a:\n  b: [\n    1,\n  ]", { a: { b: [1] } }],
    ['a:\n  - b: "one\ntwo\n\nthree"\n    c: {\n    }', { a: [{ b: "one two\nthree", c: {} }] }],
    ["{a: 1} # flow style", { a: 1 }],
    ['// top\n{"a": [1, /* , */ 2,], "b": "// text,]", // end\n}', { a: [1, 2], b: "// text,]" }],
    ['{"a\\\\": ":", "b\\":": 1}', { "a\\": ":", 'b":': 1 }],
  ])("reads %j", async (text, value) => {
    expect((await parse(text)).value).toEqual(value)
  })

  it.each(["informação", "Größe", "[a-zäöüÄÖÜß]", "ÉTÉ", "“A” – “B”", "À côté", "ÅÄÖ"])(
    "takes %s in Windows-1252 for no other encoding",
    async (a) => {
      expect((await parseDocument("file:///a.yaml", windows1252(`a: "${a}"`))).value).toEqual({ a })
    },
  )

  it.each([
    ["a: 9223372036854775807", 9223372036854775807n],
    ['{"a":-9007199254740993}', -9007199254740993n],
    ["b: &b 0x7fffffffffffffff\na: *b", 9223372036854775807n],
    ["a: 9.007199254740993e15 # odd", 9007199254740993n],
    ["a: 9007199254740993.0", 9007199254740993n],
    ["a: 9007199254740993.5", undefined],
    ["a: 1.7976931348623157e308", undefined],
    ["a: 12", undefined],
  ])("finds the exact integer in %j", async (text, exact) => {
    expect(exactIntegerAt(await parse(text), "/a")).toBe(exact)
  })

  it.each(['{"__proto__": {"a": 1},}', "__proto__: {a: 1}"])("keeps __proto__ a key in %s", async (text) => {
    expect(Object.keys((await parse(text)).value)).toEqual(["__proto__"])
  })

  it("resolves a reference at each alias that repeats it", async () => {
    const schemas = `
    A: {$id: a/, properties: {x: &x {$ref: '#/$defs/X'}}, $defs: {X: {type: string}}}
    B: {$id: b/, properties: {x: *x}, $defs: {X: {type: number}}, example: *x}`
    const input = clean(await loadFiles({ "api.yaml": `${HEAD}components:\n  schemas:${schemas}` }))
    expect(input.schemas.filter(({ name }) => name === "X").map(({ schema }) => schema.kind)).toEqual([
      "string",
      "number",
    ])
  })
})

describe("faults", () => {
  const titled = (hex: string) => Buffer.concat([Buffer.from("a: "), Buffer.from(hex, "hex")])
  const bomb = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}, *k${i}]`).join(
    "\n",
  )

  it.each([
    ["a.yaml", "a: 1\nb: 2\na: 3", "3:1", "duplicate-key", /`a`/],
    ["a.yaml", '200: 1\n"200": 2', "2:2", "duplicate-key", /`200`/],
    ["a.json", '{"a": {"b": 1,\n "\\u0062": 2}}', "2:2", "duplicate-key", /`b`/],
    ["a.yaml", "a:\n\tb: 1", "2:1", "syntax-error", /tab/],
    ["a.yaml", 'a:\n  b: "open\n  c: closed"', "3:3", "syntax-error", /Close the quote/],
    ["a.yaml", "```yaml\na: 1\n```", "1:1", "syntax-error", /Markdown/],
    ["a.yaml", "a:\u00a01\nb: 2", "2:2", "syntax-error", /no-break space/],
    ["a.yaml", "a: 1\n<<<<<<< HEAD\nb: 2\n=======", "3:2", "syntax-error", /merge conflict/],
    ["a.yaml", Buffer.concat([Buffer.from("a: é\nb: ü"), Buffer.of(0xe9)]), "2:5", "mixed-encoding", /UTF-8/],
    ["a.yaml", "a: b: c", "1:5", "syntax-error", /quotes/],
    ["a.yaml", "a: &base 1\nb: *bsae", "2:4", "syntax-error", /Did you mean `base`/],
    ["a.yaml", "a: 1\n---\nb: 2", "3:1", "several-documents", /---/],
    ["a.yaml", "a: &a {b: *a}", "1:11", "circular-alias", /\$ref/],
    ["a.yaml", `k0: &k0 x\n${bomb}`, "14:12", "too-many-aliases", /2000000/],
    ["a.yaml", `k0: &k0 ${"x".repeat(100_000)}\n${bomb}`, "6:20", "too-many-aliases", /32 MiB/],
    [
      "a.json",
      "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12",
      "",
      "git-lfs-pointer",
      /lfs pull/,
    ],
    ["a.yaml", titled("83658358836782cc8367"), "1:4", "legacy-encoding", /Shift JIS/],
    ["a.yaml", titled("d3c3bba7b9dcc0ed"), "1:4", "legacy-encoding", /GBK/],
    ["a.yaml", titled("bbe7bfebc0da"), "1:4", "legacy-encoding", /EUC-KR/],
    ["a.yaml", titled("a8cfa5ceaacc"), "1:4", "legacy-encoding", /Big5/],
    ["a.yaml", titled("d1efe8f1eeea20e7e0ece5f2eeea"), "1:4", "legacy-encoding", /1251/],
    ["a.yaml", `a: ${"[".repeat(100_000)}`, "1:259", "too-deep", /256/],
    ["a.json", "[".repeat(100_000) + "]".repeat(100_000), "1:257", "too-deep", /256/],
    ["a.json", '{"a": 1\n "b": 2}', "2:2", "syntax-error", /comma/],
    ["a.json", '{"a": {"b": 1', "1:14", "syntax-error", /cut short/],
    ["a.json", "{“a”: 1}", "1:2", "syntax-error", /straight double quotes/],
    ["a.yaml", "<!DOCTYPE html>\n<title>Sign in</title>", "", "html-page", /raw/],
    ["a.yaml", "", "", "empty-file", /empty/],
    ["a.yaml", "\n# nothing yet\n", "", "empty-file", /empty/],
    ["a.yaml", Buffer.from("504b03041400000008", "hex"), "", "not-text", /archive/],
    ["a.yaml", "asyncapi: 3.0.0", "1:1", "not-a-description", /AsyncAPI/],
    ["a.yaml", "just words", "1:1", "not-a-description", /openapi: 3.1.0/],
    ["a.yaml", "openapi: 3.10.0", "1:1", "unsupported-version", /3.10.0/],
    ["a.yaml", "swagger: 1.2", "1:1", "unsupported-version", /1.2/],
  ])("%#: names the cause in %s", async (name, text, position, code, wording) => {
    const { input, found, diagnostics } = await loadFiles({ [name]: text })
    expect(input).toBeUndefined()
    expect(found).toEqual([`${name}${position && ":"}${position} error ${code}`])
    expect(`${diagnostics[0].message} ${diagnostics[0].advice}`).toMatch(wording)
  })

  it("suggests a neighbour for a missing file, and lists the file as tried", async () => {
    const { diagnostics, files } = await loadFiles({ "openapi.yaml": "" }, { sources: ["openapi.yml"] })
    expect(diagnostics).toMatchObject([{ code: "missing-file", advice: "Did you mean `openapi.yaml`?" }])
    expect(files.map((it) => basename(it))).toEqual(["openapi.yml"])
  })

  it("refuses a folder", async () => {
    expect((await loadFiles({ "api/a.yaml": "" }, { sources: ["api"] })).codes).toEqual(["unreadable-file"])
  })
})

it("finds a repeated key in JSON of any size, whatever its strings hold", async () => {
  const text = fc.string({ unit: fc.constantFrom('"', "\\", ":", "{", "a", "\n", "é") })
  const members = fc.array(fc.tuple(text, fc.oneof(text, fc.array(text))), {
    minLength: 1,
    maxLength: 150,
    size: "max",
  })
  const property = fc.asyncProperty(members, async (all) => {
    const lines = all.map(
      ([key, value], index) => `${JSON.stringify(`${index}.${key}`)} : ${JSON.stringify(value)}`,
    )
    expect(Object.keys((await parse(`{${lines}}`, "a.json")).value)).toHaveLength(all.length)
    await expect(parse(`{${lines},${lines[0]}}`, "a.json")).rejects.toMatchObject({
      fault: { code: "duplicate-key" },
    })
  })
  await fc.assert(property, { seed: 1, numRuns: 40 })
})

describe("positions", () => {
  it("points into an anchor for what an alias or a merge brings in", async () => {
    const { placeOf } = await parse("a: &a\n  x: 1\nb: *a\nc:\n  <<: [*a]\n  y: 2")
    expect(["/b/x", "/c/x", "/c/y", "/c/absent"].map((it) => placeOf(it).line)).toEqual([2, 2, 6, 4])
  })

  it("finds a value among any others", async () => {
    const key = fc.string({ maxLength: 6 }).filter((it) => it !== "<<")
    const level = fc.tuple(key, fc.jsonValue({ maxDepth: 2 }), fc.boolean())
    const property = fc.asyncProperty(fc.array(level, { maxLength: 4 }), async (levels) => {
      let value: unknown = { needle: 7 }
      let pointer = "/needle"
      for (const [name, other, inList] of levels) {
        value = inList ? [other, value] : { [`${name}.`]: other, [name]: value }
        pointer = pointerTo(inList ? 1 : name) + pointer
      }
      for (const text of [JSON.stringify(value), JSON.stringify(value, null, "\t"), dump(value)]) {
        const { line, column } = (await parse(text)).placeOf(pointer)
        expect(text.split("\n")[line - 1].slice(column - 1)).toMatch(/^"?needle"?: ?7/)
      }
    })
    await fc.assert(property, { seed: 1, numRuns: 100 })
  })
})
