// A client has no schemas at run time, so its descriptors say which type each piece of text has.
import {
  type Content,
  dereference,
  descendantsOf,
  type ObjectSchema,
  type Schema,
  typesOf,
} from "@routewright/core"
import { inline, literal, member } from "@routewright/typescript-codegen"

export const STRING: string = literal("string")

/** Below this depth of brackets, a client guesses the type from the text. */
const BRACKET_LEVELS = 4

/** For text that is not split any further, where a list or an object is JSON. */
export function scalarType(schema: Schema, anything: "string" | "any" = "string"): string {
  if (dereference(schema).kind === "any") return literal(anything)
  const [type = "string", other] = typesIn(schema)
  if (type === "string" || other !== undefined) return other === undefined ? STRING : literal("any")
  return literal(type === "array" || type === "object" ? "json" : type)
}

/** For text that comes apart into items or members, `levels` deep. */
export function compositeType(schema: Schema, levels = 1): string {
  if (levels === 0) return scalarType(schema)
  if (typesIn(schema).join() !== "array") return objectType(schema, (it) => compositeType(it, levels - 1))
  const list = [...alternativesOf(schema)].find((it) => it.kind === "array")
  return `[${list?.prefixItems ? literal("any") : compositeType(list?.items ?? { kind: "any" }, levels - 1)}]`
}

/** An object in a form is JSON, unless its style or a file in it makes it nest in brackets. */
export function formType({ schema, encoding }: Content): string {
  return objectType(schema, (field, name) => {
    const isBracketed = encoding.get(name)?.style === "deepObject" || holdsFile(field)
    return compositeType(field, isBracketed ? BRACKET_LEVELS : 1)
  })
}

function objectType(schema: Schema, typeOf: (member: Schema, name: string) => string): string {
  if (typesIn(schema).join() !== "object") return scalarType(schema)
  const others = objectsIn(schema).find((object) => object.additionalProperties)?.additionalProperties
  const fallback = others ? typeOf(others, "*") : STRING
  const fields = [...propertiesIn(schema)].map(([name, property]) => member(name, typeOf(property, name)))
  return inline([...fields, member("*", fallback !== STRING && fallback)]) ?? "{}"
}

function holdsFile(schema: Schema): boolean {
  return [...descendantsOf([schema])].some((it) => it.kind === "binary")
}

/** Of all the objects that a schema admits. */
export function propertiesIn(schema: Schema): Map<string, Schema> {
  const choices = new Map<string, Schema[]>()
  for (const [name, property] of objectsIn(schema).flatMap((object) => [...object.properties])) {
    choices.set(name, [...(choices.get(name) ?? []), property])
  }
  const united = (branches: Schema[]): Schema =>
    branches.length === 1 && branches[0] ? branches[0] : { kind: "union", exclusive: false, branches }
  return new Map([...choices].map(([name, branches]) => [name, united(branches)]))
}

/**
 * Null is left out, since the runtime accepts it for any type but string. A file counts as a string, which
 * needs no parsing.
 */
function typesIn(schema: Schema): string[] {
  const types = [...typesOf(schema)].filter((type) => type !== "null")
  return [...new Set(types.map((type) => (type === "binary" ? "string" : type)))]
}

function objectsIn(schema: Schema): ObjectSchema[] {
  return [...alternativesOf(schema)].filter((it) => it.kind === "object")
}

/** A schema, and those that it is composed of. */
export function alternativesOf(schema: Schema): Set<Schema> {
  const found = new Set([schema])
  for (const current of found) {
    for (const part of partsOf(current)) found.add(part)
  }
  return found
}

function partsOf(schema: Schema): readonly Schema[] {
  switch (schema.kind) {
    case "ref":
      return [schema.target.schema]
    case "union":
      return schema.branches
    case "intersection":
      return schema.members
    case "tagged":
      return schema.cases.map((it) => it.schema)
    case "unevaluated":
      return [schema.schema]
    default:
      return []
  }
}
