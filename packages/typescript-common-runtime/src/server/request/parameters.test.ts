import { describe, expect, test } from "vitest"
import { z } from "zod"
import { schemaLibrary } from "../../zod.ts"
import { DEFAULT_LIMITS } from "../limits.ts"
import { NodeExchange } from "../transport/node-exchange.ts"
import { createParametersReader } from "./parameters.ts"

const tools = { library: schemaLibrary, limits: DEFAULT_LIMITS }
const schemes = { key: { type: "apiKey", in: "query", name: "api_key" } }

/** The value of the one parameter, `a`, or the path of the first issue. */
function read(part, schema, style, text) {
  const contract = { [part]: z.object({ a: schema.optional() }), styles: { [part]: { a: style } } }
  const exchange = new NodeExchange({ url: `/?${text}`, headers: { a: text, cookie: text } }, {}, [])
  try {
    return createParametersReader(contract, "/{a}", schemes, tools)(exchange, [text], {})[part].a
  } catch (error) {
    if (!error.issues) throw error
    return refused(error.issues[0].path.join("."))
  }
}

const refused = (at = "a") => ({ refused: at })
const ints = z.array(z.int())
const strings = z.array(z.string())
const size = z.object({ w: z.number(), h: z.number().optional() })
const unexploded = { explode: false }
const deep = { style: "deepObject" }
const emptyOr = (schema) => z.union([schema, z.enum([""])])
const intOrString = z.union([z.int(), z.string()])
const shapes = z.union([
  z.object({ kind: z.enum(["n"]), v: z.int() }),
  z.object({ kind: z.enum(["s"]), v: z.string() }),
])

const cases = {
  query: [
    ["a=1e-7", z.number(), {}, 1e-7],
    ["a=%2B1", z.number(), {}, refused()],
    ["a=1e999", z.number(), {}, refused()],
    ["a=9007199254740993", z.int(), {}, refused()],
    ["a=1&a=2", z.int(), {}, refused()],
    ["a=%E0%A4%A", z.string(), {}, refused()],
    ["a=x&other=%zz", z.string(), {}, "x"],
    ["a=x=y#z", z.string(), {}, "x=y"],
    ["a=", z.int().nullable(), {}, null],
    ["a=null", z.string().nullable(), {}, "null"],
    ["a", z.boolean(), { allowEmptyValue: true }, undefined],
    ["a=", z.string(), { allowEmptyValue: true }, ""],
    ["a=7", intOrString, {}, 7],
    ["a=007", intOrString, {}, "007"],
    ["a=12e4", intOrString, {}, "12e4"],
    ["a=1.5", intOrString, {}, "1.5"],
    ["a=9007199254740993", intOrString, {}, "9007199254740993"],
    ["a=x", z.union([strings, z.string()]), unexploded, "x"],
    ["a=x,y", z.union([z.string(), strings]), unexploded, ["x", "y"]],
    ["a=1%2C2", ints, unexploded, [1, 2]],
    ["a=x%2Cy", z.array(z.enum(["x", "y"])), unexploded, ["x", "y"]],
    ["a=x%2Cy,z", z.array(z.enum(["x,y", "z"])), unexploded, ["x,y", "z"]],
    ["a=", ints, unexploded, []],
    ["a=1,true", z.tuple([z.int(), z.boolean()]), unexploded, [1, true]],
    ["a=w%2C4", size, unexploded, { w: 4 }],
    ["a=w,4,h", size, unexploded, refused()],
    ["a=x+y%20z", strings, { style: "spaceDelimited" }, ["x", "y", "z"]],
    ["a=x|y%7cz", strings, { style: "pipeDelimited" }, ["x", "y", "z"]],
    ["a=x%09y", strings, { style: "tabDelimited" }, ["x", "y"]],
    ["a=1&b=2", z.object({ a: z.int(), b: z.int() }), {}, { a: 1, b: 2 }],
    ["x=1&api_key=secret", z.record(z.string(), z.int()), {}, { x: 1 }],
    ["f[x][]=1", z.object({ "f[x]": ints }), {}, { "f[x]": [1] }],
    ["a[]=1&a[]=2", ints, {}, [1, 2]],
    ["a[1]=2&a[0]=1", ints, deep, [1, 2]],
    ["a[99999999]=1", z.array(z.unknown()), deep, refused()],
    ["a[b][0][w]=1", z.object({ b: z.array(size) }), deep, { b: [{ w: 1 }] }],
    ["a[][w]=1&a[][h]=2&a[][w]=3", z.array(size), deep, [{ w: 1, h: 2 }, { w: 3 }]],
    ["a[0]=1", z.record(z.string(), z.int()), deep, { 0: 1 }],
    ["a[w]=wide", size, deep, refused("a.w")],
    ["a=1&a[w]=1", size, deep, refused()],
    ["a=", emptyOr(size), deep, ""],
    ["a=", emptyOr(strings), deep, ""],
    ["a[w]=1", emptyOr(size), deep, { w: 1 }],
    ["a=5", z.union([size, z.int()]), deep, 5],
    ["a[kind]=s&a[v]=1", shapes, deep, { kind: "s", v: "1" }],
    ["a[kind]=n&a[v]=1", shapes, deep, { kind: "n", v: 1 }],
    ["a[constructor][prototype]=1", z.unknown(), deep, { constructor: { prototype: "1" } }],
    ["a[__proto__][x]=1", z.unknown(), deep, refused("a.__proto__")],
    ["__proto__[x]=1", z.string(), {}, refused("__proto__")],
    ["a=%221%22", z.int(), { contentType: "application/json" }, refused()],
    ["a=null", z.int().nullable(), { contentType: "application/json" }, null],
    ["a=1", ints, { contentType: "application/json" }, refused()],
    ["a=5", z.int(), { contentType: "text/plain" }, 5],
    [
      "w=1&h=2",
      size,
      { querystring: true, contentType: "application/x-www-form-urlencoded" },
      { w: 1, h: 2 },
    ],
    ["%7B%22w%22:1e+2%7D", size, { querystring: true, contentType: "application/json" }, { w: 100 }],
  ],
  params: [
    ["a+b%2520", z.string(), {}, "a+b%20"],
    ["1%202", ints, { style: "spaceDelimited" }, [1, 2]],
    ["%zz", z.string(), {}, refused()],
    ["x%2Cy,z", strings, {}, ["x,y", "z"]],
    [".1.5", z.number(), { style: "label" }, 1.5],
    [".1.2", ints, { style: "label" }, [1, 2]],
    [".1.5,2", z.array(z.number()), { style: "label" }, [1.5, 2]],
    [".w=1.5.h=2", size, { style: "label", explode: true }, { w: 1.5, h: 2 }],
    ["7", z.int(), { style: "label" }, refused()],
    [";a", z.string(), { style: "matrix" }, ""],
    [";a=x%3By", z.string(), { style: "matrix" }, "x;y"],
    [";b=7", z.int(), { style: "matrix" }, refused()],
    ["a=7", z.int(), { style: "matrix" }, refused()],
  ],
  headers: [
    ["x,y|z", strings, { style: "pipeDelimited" }, ["x,y", "z"]],
    ["x, y", strings, {}, ["x", "y"]],
    ["100%2C", z.string(), {}, "100%2C"],
    ["w=1, h=2", size, { explode: true }, { w: 1, h: 2 }],
    ["w=1,h", size, { explode: true }, refused()],
  ],
  cookies: [
    ['b=%; a="x+%20y"', z.string(), {}, "x+ y"],
    ["a=x%20y", z.string(), { style: "cookie" }, "x%20y"],
    ["%2541=1; b%20c=2", z.record(z.string(), z.int()), {}, { "%41": 1, "b c": 2 }],
    ["%41=1", z.record(z.string(), z.int()), { style: "cookie" }, { "%41": 1 }],
    ["%61=1", z.int(), {}, undefined],
    ["a=1; a=2", z.int(), {}, 1],
    ["a=1; a=2", ints, {}, [1, 2]],
    ["w=1; __proto__=x; h=2", size, { style: "cookie" }, { w: 1, h: 2 }],
  ],
}

describe.each(Object.entries(cases))("%s", (part, rows) => {
  test.each(rows)("%s (row %#)", (text, schema, style, expected) => {
    expect(read(part, schema, style, text)).toEqual(expected)
  })
})

test("the cause of a decoder's refusal names the parameter's place", () => {
  const readQuery = createParametersReader({ query: z.object({ a: strings }) }, "/", {}, tools)
  const exchange = new NodeExchange({ url: "/?a=x&a[]=y", headers: {} }, {}, [])
  const cause = expect.objectContaining({ message: expect.stringMatching(/^query "a"/) })
  expect(() => readQuery(exchange, [], {})).toThrow(expect.objectContaining({ cause }))
})

describe("nesting", () => {
  const branch = (tag) => z.object({ next: z.lazy(() => tree).optional(), [tag]: z.int().optional() })
  const tree = z.union([branch("x"), branch("y"), branch("z")])

  test("unions in unions do not take exponential time", () => {
    let value = read("query", tree, deep, `a${"[next]".repeat(60)}[x]=1`)
    while (value.next) value = value.next
    expect(value).toEqual({ x: 1 })
  })

  test("stops at the limit", () => {
    expect(read("query", tree, deep, `a${"[next]".repeat(5000)}=1`)).toEqual(refused())
  })

  test("a list of itself does not wrap a text for ever", () => {
    const lists = z.array(z.lazy(() => lists))
    expect(read("query", lists, {}, "a=1")).toEqual(refused("a.0"))
  })
})
