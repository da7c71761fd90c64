// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import { boundsOf } from "@routewright/core"
import {
  chained,
  exported,
  literal,
  patternSource,
  type SchemaBuilder,
  type SchemaFile,
  type SchemaSyntax,
} from "@routewright/typescript-codegen"

export const zodBuilder: SchemaBuilder = { name: "zod", infersTypes: true, syntax }

function syntax({ imports, helper }: SchemaFile): SchemaSyntax {
  const z = (factory: string, ...args: readonly string[]) =>
    `${imports.value("zod", "z")}.${factory}(${args.join(", ")})`

  return {
    any: () => z("unknown"),
    never: () => z("never"),
    null: () => z("null"),
    boolean: () => z("boolean"),

    string: ({ minLength, maxLength, patterns = [], formats = [] }) =>
      [
        formats.length > 0 ? `${helper("formatted")}(${formats.map(literal).join(", ")})` : z("string"),
        chained("min", minLength),
        chained("max", maxLength),
        ...patterns.map((pattern) => chained("regex", patternSource(pattern, helper))),
      ].join(""),

    number(schema) {
      const isInt32 =
        schema.integer &&
        schema.format === "int32" &&
        schema.minimum === undefined &&
        schema.maximum === undefined
      const { minimum, maximum } = isInt32 ? schema : boundsOf(schema)
      return [
        z(isInt32 ? "int32" : schema.integer ? "int" : "number"),
        chained("min", minimum),
        chained("max", maximum),
        chained("gt", schema.exclusiveMinimum),
        chained("lt", schema.exclusiveMaximum),
        // Zod's own multipleOf allows for rounding errors, and so lets near misses through.
        ...(schema.multipleOf ?? []).map((divisor) => `.check(${helper("multipleOf")}(${divisor}))`),
      ].join("")
    },

    enum(values) {
      const [first = null] = values
      if (values.length === 1) return z("literal", literal(first))
      // z.enum keeps its values as keys of an object, which would reorder those that look like numbers.
      const areNames = values.every((value) => typeof value === "string" && !/^\d+$/.test(value))
      return z(areNames ? "enum" : "literal", literal(values))
    },

    array: (items, min, max) => z("array", items ?? z("unknown")) + chained("min", min) + chained("max", max),
    tuple: (items) => z("tuple", `[${items.join(", ")}]`),

    object(shape, otherKeys) {
      if (typeof otherKeys === "object") return z("object", shape) + chained("catchall", otherKeys.schema)
      return z({ drop: "object", keep: "looseObject", refuse: "strictObject" }[otherKeys], shape)
    },
    record: (values) => z("record", z("string"), values ?? z("unknown")),

    property(schema, { required, dropped, default: fallback, isConverted }) {
      if (dropped) return `${helper("dropped")}(${schema})`
      if (fallback === undefined) return required ? schema : `${schema}.optional()`
      // Unlike `default`, `prefault` parses its value, which fills the defaults inside it. The function gives
      // each request a copy of its own.
      const isStructure = typeof fallback === "object" && fallback !== null
      if (isStructure) return schema + chained("prefault", `() => (${literal(fallback)})`)
      return schema + chained(isConverted ? "prefault" : "default", literal(fallback))
    },

    nullable: (schema) => `${schema}.nullable()`,
    union: (branches) => z("union", `[${branches.join(", ")}]`),
    discriminatedUnion: (property, branches) =>
      z("discriminatedUnion", literal(property), `[${branches.join(", ")}]`),
    declare: (declarations) => declarations.map((it) => exported(it, it.source)),
  }
}
