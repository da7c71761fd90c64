// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import { boundsOf } from "@routewright/core"
import {
  chained,
  type Declaration,
  exported,
  literal,
  patternSource,
  type SchemaBuilder,
  type SchemaFile,
  type SchemaSyntax,
} from "@routewright/typescript-codegen"

export const joiBuilder: SchemaBuilder = { name: "joi", infersTypes: false, syntax }

const PREFERENCES = `/** JSON is never coerced, and undeclared properties are dropped. */
const asJson = { convert: false, stripUnknown: true }`

// The argument is typed `object`, because checking each against joi.ObjectSchema makes tsc slow.
const MODEL = `function model(schema: object): joi.ObjectSchema {
  return (schema as joi.ObjectSchema).prefs(asJson)
}`

function syntax({ imports, helper, isOneOfMany }: SchemaFile): SchemaSyntax {
  const joi = (factory: string, ...args: readonly string[]) =>
    `${imports.default("joi", "joi")}.${factory}(${args.join(", ")})`
  const custom = (name: string, argument: number | undefined) =>
    argument === undefined ? "" : `.custom(${helper(name)}(${argument}))`

  return {
    any: () => joi("any"),
    never: () => `${helper("never")}()`,
    null: () => joi("valid", "null"),
    boolean: () => joi("boolean"),

    string({ minLength, maxLength, patterns = [], formats = [] }) {
      // Joi refuses empty text unless told otherwise.
      const isMerelyFilled = minLength === 1 && formats.length === 0
      const base =
        formats.length > 0
          ? `${helper("formatted")}(${formats.map(literal).join(", ")})`
          : `${joi("string")}${isMerelyFilled ? "" : ".min(0)"}`
      return [
        base,
        custom("minLength", isMerelyFilled ? undefined : minLength),
        custom("maxLength", maxLength),
        ...patterns.map((pattern) => chained("pattern", patternSource(pattern, helper))),
      ].join("")
    },

    number(schema) {
      const { minimum, maximum } = boundsOf(schema)
      return [
        joi("number"),
        schema.integer ? ".integer()" : ".unsafe()",
        chained("min", minimum),
        chained("max", maximum),
        chained("greater", schema.exclusiveMinimum),
        chained("less", schema.exclusiveMaximum),
        ...(schema.multipleOf ?? []).map((divisor) => custom("multipleOf", divisor)),
      ].join("")
    },

    enum: (values) => joi("valid", values.map(literal).join(", ")),
    array: (items, min, max) =>
      joi("array") + chained("items", items) + chained("min", min) + chained("max", max),
    tuple: (items) => joi("array") + chained("ordered", items.map((item) => `${item}.required()`).join(", ")),

    object(shape, otherKeys) {
      if (typeof otherKeys === "object") return `${joi("object", shape)}.pattern(/^/, ${otherKeys.schema})`
      return joi("object", shape) + { drop: "", keep: ".unknown()", refuse: ".unknown(false)" }[otherKeys]
    },
    record: (values) => joi("object") + chained("pattern", values && `/^/, ${values}`),

    property(schema, { required, dropped, default: fallback }) {
      if (dropped) return `${schema}.strip()`
      if (required) return `${schema}.required()`
      if (fallback === undefined) return schema
      // Joi takes a bigint, though its types do not say so.
      return `${schema}.default(${literal(fallback)}${typeof fallback === "bigint" ? " as never" : ""})`
    },

    nullable: (schema) => `${schema}.allow(null)`,
    union: (branches) => joi("alternatives", `[${branches.join(", ")}]`),
    declare(declarations) {
      // With one file for each model, `asJson` and `model` are imported from the runtime, not repeated in each.
      if (isOneOfMany) return declarations.map((it) => declare(it, helper))
      const preamble = declarations.some(isObject) ? [PREFERENCES, MODEL] : [PREFERENCES]
      return [...preamble, ...declarations.map((it) => declare(it, (name) => name))]
    },
  }
}

function isObject({ source }: Declaration): boolean {
  return source.startsWith("joi.object(")
}

/** An object is annotated, so that tsc need not work out its type in each file that uses it. */
function declare(declaration: Declaration, use: (name: string) => string): string {
  const { source, typeName } = declaration
  if (!isObject(declaration)) return exported(declaration, `${source}.prefs(${use("asJson")})`)
  return exported(declaration, `${use("model")}(${source})`, `joi.ObjectSchema<${typeName()}>`)
}
