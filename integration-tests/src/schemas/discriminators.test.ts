import { ref } from "./compile.ts"
import { gives, integer, object, refused, string, table, tablesCompile } from "./table.ts"

const by = (propertyName: string, more: object = {}) => ({ discriminator: { propertyName, ...more } })
const needing = (properties: object) => object(properties, { required: Object.keys(properties) })

table(
  "a discriminator over branches",
  {
    Circle: needing({ kind: { const: "circle" }, radius: integer }),
    Square: needing({ kind: { enum: ["square", "box"] }, side: integer }),
    Bare: needing({ side: integer }),
    Numbered: needing({ kind: integer }),
    Shape: { oneOf: [ref("Circle"), ref("Square"), { type: "null" }], ...by("kind") },
    Inferred: { oneOf: [ref("Circle"), ref("Square")] },
    Mapped: {
      anyOf: [ref("Bare"), ref("Numbered")],
      ...by("kind", { mapping: { one: "Bare", two: ref("Bare").$ref, 3: "Numbered" } }),
    },
    Nested: { oneOf: [ref("Inferred"), ref("Bare")], ...by("kind") },
    Lenient: { oneOf: [ref("Circle"), ref("Bare")], ...by("kind", { defaultMapping: "Bare" }) },
    Tree: {
      oneOf: [
        ref("Circle"),
        needing({ kind: { const: "group" }, parts: { type: "array", items: ref("Tree") } }),
      ],
      ...by("kind"),
    },
  },
  [
    ["Shape", { kind: "box", side: 1, radius: 2 }, gives({ kind: "box", side: 1 })],
    ["Shape", null],
    ["Shape", { kind: "circle", side: 1 }, refused("radius: is required")],
    ["Shape", { side: 1 }, refused("kind: is required")],
    ["Shape", { kind: "constructor" }, refused('kind: must be "circle", "square" or "box"')],
    ["Inferred", { kind: "circle", side: 1 }, refused("radius: is required")],
    ["Mapped", { kind: "two", side: 1, stray: 1 }, gives({ kind: "two", side: 1 })],
    ["Mapped", { kind: 3 }],
    ["Mapped", { kind: "Bare", side: 1 }, refused('kind: must be "one", "two" or 3')],
    ["Nested", { kind: "box", side: 1 }],
    ["Nested", { kind: "Bare", side: 1 }],
    ["Lenient", { side: 1 }],
    ["Lenient", { kind: "new" }, refused("side: is required")],
    ["Tree", { kind: "group", parts: [{ kind: "circle" }] }, refused("parts.0.radius: is required")],
  ],
  { openapi: "3.2.0" },
)

table(
  "a discriminator on an allOf parent",
  {
    Pet: { ...needing({ kind: string }), ...by("kind", { mapping: { dog: "Dog" } }) },
    Cat: { allOf: [ref("Pet"), needing({ lives: integer })] },
    Dog: { allOf: [ref("Pet"), object({ friend: { allOf: [ref("Pet")], nullable: true } })] },
    Lion: { allOf: [ref("Cat"), needing({ pride: string })] },
    Extended: object({ pet: { allOf: [ref("Pet"), object({ note: string })] } }),
    Childless: { ...needing({ kind: string }), ...by("kind") },
  },
  [
    ["Pet", { kind: "Cat", lives: 9, stray: 1 }, gives({ kind: "Cat", lives: 9 })],
    ["Pet", { kind: "Cat" }, refused("lives: is required")],
    ["Pet", { kind: "Lion", lives: 1 }, refused("pride: is required")],
    ["Pet", { kind: "dog", friend: { kind: "Cat", lives: 2 } }],
    ["Pet", { kind: "dog", friend: null }],
    ["Pet", { kind: "Pet", lives: 9 }, gives({ kind: "Pet" })],
    ["Pet", { kind: "Fish" }, refused('kind: must be "Cat", "dog", "Lion" or "Pet"')],
    ["Cat", { kind: "Cat", lives: 9 }],
    ["Extended", { pet: { kind: "any", note: "n" } }],
    ["Childless", { kind: "any" }],
  ],
  { openapi: "3.0.3" },
)

tablesCompile()
