import { ref } from "./compile.ts"
import { gives, integer, object, refused, string, table, tablesCompile } from "./table.ts"

const a = object({ a: integer })
const b = object({ b: integer })

table(
  "undeclared properties",
  {
    FreeForm: { type: "object" },
    Patterned: object({ a: integer }, { patternProperties: { "^x-": a } }),
    Required: object({ a: integer }, { required: ["z"] }),
    OneRequired: object({ a: integer }, { oneOf: [{ required: ["y"] }, { required: ["z"] }] }),
    Deep: {
      anyOf: [object({ in: { type: "array", items: a } }), object({ in: { type: "array", items: b } })],
    },
    Opened: { anyOf: [a, object({}, { additionalProperties: true })] },
    OrAnything: { anyOf: [object({ a: integer }, { required: ["a"] }), { type: "object" }] },
    Conditional: object({ kind: string }, { if: object({ kind: { const: "a" } }), then: a, else: b }),
    Negated: object({ a: integer }, { not: object({ b: string }, { required: ["b"] }) }),
  },
  [
    ["FreeForm", { any: { thing: 1 } }],
    ["Patterned", { a: 1, "x-y": { a: 1, stray: 1 }, stray: 1 }, gives({ a: 1, "x-y": { a: 1 } })],
    ["Required", { z: { any: 1 }, stray: 1 }, gives({ z: { any: 1 } })],
    ["OneRequired", { a: 1, y: 2, stray: 3 }, gives({ a: 1, y: 2 })],
    ["Deep", { in: [{ a: 1, b: 2, stray: 3 }] }, gives({ in: [{ a: 1, b: 2 }] })],
    ["Deep", { in: [{ a: 1, b: "of a branch that failed" }] }, gives({ in: [{ a: 1 }] })],
    ["Opened", { a: 1, extra: 2 }],
    ["OrAnything", { a: 1, stray: 2 }, gives({ a: 1 })],
    ["OrAnything", { other: 2 }],
    ["Conditional", { kind: "a", a: 1, b: 2 }, gives({ kind: "a", a: 1 })],
    ["Conditional", { kind: "b", a: 1, b: 2 }, gives({ kind: "b", b: 2 })],
    ["Negated", { a: 1, b: 2 }, gives({ a: 1 })],
  ],
)

table(
  "defaults",
  {
    Size: { ...integer, default: 10 },
    Page: object({
      size: ref("Size"),
      own: { ...ref("Size"), default: 5 },
      broken: { ...integer, default: "1" },
    }),
    Nested: object({
      page: { ...ref("Page"), default: {} },
      tags: { type: "array", items: string, default: [] },
    }),
    Needed: object({ size: ref("Size") }, { required: ["size"] }),
    Counted: object({ size: ref("Size") }, { maxProperties: 0 }),
    Merged: { allOf: [object({ size: ref("Size") }), object({ size: { maximum: 5 } })] },
  },
  [
    ["PageInput", {}, gives({ size: 10, own: 5 })],
    ["Page", {}],
    ["NestedInput", {}, gives({ page: { size: 10, own: 5 }, tags: [] })],
    ["Needed", {}, refused("size: is required")],
    ["CountedInput", {}, gives({ size: 10 })],
    ["Merged", {}],
  ],
)

const id = { ...integer, readOnly: true }
const secret = { ...string, writeOnly: true }

table(
  "readOnly and writeOnly",
  {
    Id: id,
    User: object({ id: ref("Id"), secret }, { required: ["id", "secret"], additionalProperties: false }),
    Team: object({ users: { type: "array", items: ref("User") } }),
    Loose: object({ id, secret }, { additionalProperties: true }),
    Mixed: object({ secret }, { anyOf: [object({ a: integer }, { additionalProperties: true }), b] }),
    Demanding: object(
      { id, a: integer, b: integer },
      { oneOf: [{ required: ["id", "a"] }, { required: ["id", "b"] }] },
    ),
    Inheriting: {
      type: "object",
      required: ["id"],
      anyOf: [object({ id, a: integer }), object({ id, b: integer })],
    },
  },
  [
    ["UserInput", { secret: "s" }],
    ["UserInput", { id: 1, secret: "s" }, gives({ secret: "s" })],
    ["UserInput", { id: "1" }, refused("id: must be an integer", "secret: is required")],
    ["User", { id: 1, secret: "s" }, gives({ id: 1 })],
    ["User", {}, refused("id: is required")],
    ["TeamInput", { users: [{ id: 1, secret: "s" }] }, gives({ users: [{ secret: "s" }] })],
    ["Loose", { id: 1, secret: "s", extra: 1 }, gives({ id: 1, extra: 1 })],
    ["Mixed", { secret: "s", extra: 1 }, gives({ extra: 1 })],
    ["DemandingInput", { a: 1 }],
    ["Demanding", { a: 1 }, refused("id: is required")],
    ["Demanding", { id: 1 }, refused(": must match one of 2 alternatives", "a: is required")],
    ["InheritingInput", { a: 1 }],
  ],
)

table(
  "--unknown-properties keep",
  { Outer: object({ inner: a, id }), Closed: object({}, { additionalProperties: false }) },
  [
    [
      "OuterInput",
      { inner: { a: 1, extra: 1 }, extra: 2, id: 3 },
      gives({ inner: { a: 1, extra: 1 }, extra: 2 }),
    ],
    ["Closed", { extra: 1 }, refused("extra: is not allowed")],
  ],
  { unknownProperties: "keep" },
)

table("oneOf", { Overlap: { oneOf: [a, b] } }, [
  [
    "Overlap",
    { a: 1, b: 2 },
    refused(": must match exactly one alternative, but matches several: alternative 1 and alternative 2"),
  ],
])

table(
  "--lenient-one-of",
  { Overlap: { oneOf: [a, b] } },
  [["Overlap", { a: 1, b: 2, stray: 3 }, gives({ a: 1, b: 2 })]],
  { lenientOneOf: true },
)

table(
  "--enum-extensibility open",
  {
    Colour: { enum: ["red", "blue"] },
    Level: { enum: [1, 2, null] },
    Fixed: { const: "x" },
    Other: { ...string, not: { enum: ["a", "b"] } },
  },
  [
    ["Colour", "green"],
    ["Colour", 1, refused(": must be a string")],
    ["Level", 3],
    ["Level", null],
    ["Fixed", "y", refused(': must be "x"')],
    ["Other", "c"],
  ],
  { enumExtensibility: "open" },
)

tablesCompile()
