import { ref } from "./compile.ts"
import { gives, integer, object, refused, string, table, tablesCompile } from "./table.ts"

table(
  "scalars",
  {
    Integer: integer,
    Int32: { type: "integer", format: "int32", minimum: 0 },
    Price: { type: "number", multipleOf: 0.01, exclusiveMinimum: 0 },
    Even: { type: "integer", multipleOf: 2 },
    Short: { type: "string", minLength: 2, maxLength: 2 },
    Link: { type: "string", format: "uri-reference", minLength: 1, maxLength: 3 },
    Stamp: { allOf: [{ type: "string", format: "hostname" }, { format: "ipv4" }] },
    Filled: { type: "string", minLength: 1 },
    Legacy: { type: "string", pattern: "^[\\w-.]+\\_$" },
    Letters: { type: "string", pattern: "^[\\p{L}\\_]+$" },
    Colour: { enum: ["red", "2", "1", null] },
    Either: { type: ["integer", "string", "null"] },
    Point: { const: { x: 1, y: [2] } },
  },
  [
    ["Integer", "1", refused(": must be an integer")],
    ["Integer", null, refused(": must be an integer")],
    ["Integer", 2 ** 53 - 1],
    ["Integer", 2 ** 53, refused(": is an integer beyond 2^53, which JavaScript cannot hold exactly")],
    ["Int32", 2 ** 31, refused(": must be at most 2147483647")],
    ["Int32", -1, refused(": must be at least 0")],
    ["Price", 19.99],
    ["Price", 1e300],
    ["Price", 19.991, refused(": must be a multiple of 0.01")],
    ["Price", 0, refused(": must be more than 0")],
    ["Even", 2 ** 53 - 1, refused(": must be a multiple of 2")],
    ["Short", "😀😀"],
    ["Short", "😀", refused(": must have at least 2 characters")],
    ["Short", "abc", refused(": must have at most 2 characters")],
    ["Filled", "", refused(": must have at least 1 character")],
    ["Link", "/a"],
    ["Link", "", refused(": must have at least 1 character")],
    ["Link", "/a bc", refused(": must be a valid uri-reference")],
    ["Stamp", "192.0.2.1"],
    ["Stamp", "", refused(": must be a valid hostname")],
    ["Stamp", "example.com", refused(": must be a valid ipv4")],
    ["Legacy", "a-b_"],
    ["Legacy", "a b_", refused(": must match the pattern /^[\\w-.]+\\_$/")],
    ["Letters", "Åsa_"],
    ["Letters", "p{L}", refused(": must match the pattern /^[\\p{L}\\x5f]+$/u")],
    ["Colour", null],
    ["Colour", 1, refused(': must be "red", "2", "1" or null')],
    ["Either", true, refused(": must be an integer, a string or null")],
    ["Point", { y: [2], x: 1 }],
    ["Point", { x: 1 }, refused(': must be {"x":1,"y":[2]}')],
  ],
)

const ODD_KEYS = ["0", "", "?", "*", "a.b", "length", "then", "_zod", "$_root", "{{#label}}", '"\\']

table(
  "objects and arrays",
  {
    Closed: object({ a: integer }, { required: ["a"], additionalProperties: false }),
    Counted: object({ a: integer }, { minProperties: 2 }),
    Named: { type: "object", propertyNames: { maxLength: 2 }, dependentRequired: { a: ["b"] } },
    Unique: { type: "array", items: object({ id: integer }), uniqueItems: true },
    Pair: { type: "array", prefixItems: [string, integer], minItems: 2, items: false },
    Tail: { type: "array", prefixItems: [string], items: integer, contains: { const: 1 }, maxContains: 1 },
    Odd: object(Object.fromEntries(ODD_KEYS.map((key) => [key, { enum: ODD_KEYS.slice(1) }])), {
      required: ODD_KEYS,
    }),
    Typeless: { properties: { a: integer } },
  },
  [
    ["Closed", { b: 1 }, refused("a: is required", "b: is not allowed")],
    ["Closed", [], refused(": must be an object")],
    // The verdict counts a key that the output then drops.
    ["Counted", { a: 1, stray: 1 }, gives({ a: 1 })],
    ["Counted", { a: 1 }, refused(": must have at least 2 properties")],
    [
      "Named",
      { a: 1, long: 2 },
      refused('b: is required beside "a"', "long: has a name that must have at most 2 characters"),
    ],
    ["Unique", [{ id: 1, stray: 1 }, { id: 1 }], gives([{ id: 1 }, { id: 1 }])],
    [
      "Unique",
      [{ id: 1, b: 2 }, {}, { b: 2, id: 1 }],
      refused(": must have unique items, but items 0 and 2 are equal"),
    ],
    ["Pair", ["a", 1]],
    ["Pair", [1, "a"], refused("0: must be a string", "1: must be an integer")],
    ["Pair", ["a", 1, 2], refused(": must have at most 2 items")],
    ["Tail", ["a", 1, 2]],
    ["Tail", ["a", 1, 1], refused(": must have at most 1 matching item")],
    ["Odd", Object.fromEntries(ODD_KEYS.map((key) => [key, "_zod"]))],
    ["Typeless", "text"],
    ["Typeless", { a: "1" }, refused("a: must be an integer")],
  ],
)

const proto = (value: unknown, rest = "") => JSON.parse(`{"__proto__": ${JSON.stringify(value)}${rest}}`)

table(
  "keys that every object inherits",
  {
    Declared: object({ ...proto(integer), constructor: string, toString: { ...integer, default: 1 } }),
    Plain: object({ a: integer }),
    Closed: object({ a: integer }, { additionalProperties: false }),
    Counts: { type: "object", additionalProperties: integer },
    Loose: object({ a: integer }, { additionalProperties: true }),
    Listed: { enum: ["__proto__", "constructor"] },
    Needs: { type: "object", required: ["constructor"] },
    Nested: object({ counts: ref("Counts") }),
  },
  [
    ["Declared", {}],
    ["DeclaredInput", {}, gives({ toString: 1 })],
    ["Declared", proto(1)],
    ["Declared", proto("1"), refused("__proto__: must be an integer")],
    ["Plain", proto({ a: "inherited" }), gives({})],
    ["Closed", proto({}), refused("__proto__: is not allowed")],
    ["Counts", proto(1, ', "b": 2')],
    ["Counts", proto({ admin: true }), refused("__proto__: must be an integer")],
    ["Loose", proto({ admin: true })],
    ["Listed", "__proto__"],
    ["Listed", "toString", refused(': must be "__proto__" or "constructor"')],
    ["Needs", {}, refused("constructor: is required")],
    ["Nested", { counts: proto("x") }, refused("counts.__proto__: must be an integer")],
  ],
)

table(
  "unevaluated keywords and dynamic references",
  {
    Base: object({ a: integer }),
    Sealed: { allOf: [ref("Base"), object({ b: integer })], unevaluatedProperties: false },
    Chosen: {
      type: "object",
      anyOf: [object({ a: integer }, { required: ["a"] }), object({ b: integer })],
      unevaluatedProperties: string,
    },
    Rest: { type: "array", prefixItems: [string], contains: { type: "boolean" }, unevaluatedItems: integer },
    List: {
      $id: "urn:test:list",
      type: "array",
      items: { $dynamicRef: "#item" },
      $defs: { item: { $dynamicAnchor: "item" } },
    },
    Texts: {
      $id: "urn:test:texts",
      $ref: "urn:test:list",
      $defs: { item: { $dynamicAnchor: "item", ...string } },
    },
    Narrowed: { ...ref("Base"), required: ["a"] },
  },
  [
    ["Sealed", { a: 1, b: 2 }],
    ["Sealed", { a: 1, c: 2 }, refused("c: is not allowed")],
    ["Chosen", { a: 1, b: "left to the rest", c: "kept" }],
    ["Chosen", { b: 1, c: 2 }, refused("c: must be a string")],
    ["Rest", ["a", true, 1]],
    ["Rest", ["a", true, "b"], refused("2: must be an integer")],
    ["List", [1, "a"]],
    ["Texts", ["a", 1], refused("1: must be a string")],
    ["Narrowed", {}, refused("a: is required")],
  ],
)

table(
  "the 3.0 dialect",
  {
    Open: { type: "number", minimum: 0, exclusiveMinimum: true, maximum: 1, exclusiveMaximum: false },
    Listed: { type: "string", nullable: true, enum: ["a", null] },
    Unlisted: { type: "string", nullable: true, enum: ["a"] },
    Choice: {
      nullable: true,
      oneOf: [
        { ...string, nullable: true },
        { ...integer, nullable: true },
      ],
    },
    Beside: { ...ref("Open"), maximum: 0.5 },
  },
  [
    ["Open", 1],
    ["Open", 0, refused(": must be more than 0")],
    ["Listed", null],
    ["Unlisted", null, refused(': must be "a"')],
    ["Choice", null],
    ["Beside", 0.75],
  ],
  { openapi: "3.0.3" },
)

tablesCompile()
