import { didYouMean, suggest } from "../../diagnostics/suggest.ts"
import type { Located } from "../../location.ts"
import { isBareType, JSON_TYPES } from "../analysis.ts"
import { ANY, NULL, unite } from "../construct.ts"
import { doubtOf, NUMBER_FORMATS } from "../formats.ts"
import { typesMeant } from "../idioms/formats.ts"
import { suggestedType } from "../idioms/implied-types.ts"
import type { ArraySchema, ObjectSchema, Schema } from "../model.ts"
import { isUnstated, unstated } from "../unstated.ts"
import { readPattern } from "./patterns.ts"
import { namesIn, type RawSchema, words } from "./raw-schema.ts"
import { readNumber, readString } from "./read-scalars.ts"

export type Read = (node: Located) => Schema

const TYPES: readonly string[] = [...JSON_TYPES, "integer"]
const TYPED_KEYWORDS =
  words(`format pattern minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum multipleOf
  items prefixItems minItems maxItems uniqueItems contains properties required patternProperties
  additionalProperties propertyNames minProperties maxProperties dependentRequired dependencies`)

/**
 * Reads `type` and the keywords that apply to one type, such as `minLength`. Without `type`, values of all
 * other types pass.
 */
export function readTypes(raw: RawSchema, read: Read): Schema {
  const declared = typesMeant(declaredTypes(raw), raw)
  if (declared)
    return declared.length === 1
      ? readType(declared[0], raw, read)
      : unite(declared.map((type) => readType(type, raw, read)))

  if (raw.fields.format === "binary") return readType("string", raw, read)
  return raw.hasAny(TYPED_KEYWORDS) ? readTypeless(raw, read) : ANY
}

function readTypeless(raw: RawSchema, read: Read): Schema {
  const branches = JSON_TYPES.map((type) => {
    const suggested = suggestedType(raw, type)
    const branch = readType(suggested ?? type, raw, read)
    return suggested || !isBareType(branch) || isMapped(branch, raw) ? branch : unstated(type)
  })
  if (!branches.every(isUnstated)) return unite(branches)
  const declaredFormat = raw.text("format")
  return declaredFormat ? { kind: "any", declaredFormat } : ANY
}

/** Whether a branch has to be kept although it refuses nothing, because its format has a type mapping. */
function isMapped({ kind, declaredFormat = "" }: Schema, raw: RawSchema): boolean {
  return (
    raw.source.mapped.has(declaredFormat) &&
    kind === (NUMBER_FORMATS.has(declaredFormat) ? "number" : "string")
  )
}

function declaredTypes(raw: RawSchema): readonly string[] | undefined {
  const { type } = raw.fields
  if (type === undefined) return undefined
  if (typeof type === "string" && TYPES.includes(type)) return [type]
  // In YAML an unquoted `null` is the value, not the type's name.
  const names = [type].flat().map((name) => (typeof name === "string" ? name : JSON.stringify(name)))
  const unknown = names.find((name) => !TYPES.includes(name))
  if (unknown !== undefined) {
    raw.invalid(
      "type",
      `\`${unknown}\` is not a type, so \`type\` is ignored.`,
      didYouMean(unknown, TYPES) ?? `The types are ${TYPES.join(", ")}.`,
    )
    raw.ignore("type")
    return undefined
  }
  return [...new Set(names)].filter((name) => name !== "integer" || !names.includes("number"))
}

function readType(type: string | undefined, raw: RawSchema, read: Read): Schema {
  switch (type) {
    case "string":
      return readString(raw)
    case "number":
    case "integer":
      return readNumber(raw, type === "integer")
    case "array":
      return readArray(raw, read)
    case "object":
      return readObject(raw, read)
    case "boolean":
      return { kind: "boolean" }
    default:
      return NULL
  }
}

function readArray(raw: RawSchema, read: Read): ArraySchema {
  // Earlier drafts wrote a tuple as a list under `items`, and its rest under `additionalItems`.
  const isOldTuple = Array.isArray(raw.fields.items)
  const prefixItems = raw.children(isOldTuple ? "items" : "prefixItems").map(read)
  const items = raw.child(isOldTuple ? "additionalItems" : "items")
  const contains = raw.child("contains")
  const rest = items && read(items)
  if (!raw.has("items") && raw.fields.type === "array" && raw.source.description.version === "3.0") {
    const message = "OpenAPI 3.0 requires `items` for an array. Without it, any item passes."
    const meant = suggest("items", Object.keys(raw.fields))
    raw.hint("array-without-items", "type", message, meant && `Did you mean \`items\` for \`${meant}\`?`)
  }
  return {
    kind: "array",
    prefixItems: prefixItems.length > 0 ? prefixItems : undefined,
    items: rest?.kind === "any" && !rest.contentMediaType && !rest.xml && !doubtOf(rest) ? undefined : rest,
    minItems: raw.count("minItems") || undefined,
    maxItems: raw.count("maxItems"),
    uniqueItems: raw.flag("uniqueItems"),
    contains: contains && [
      { schema: read(contains), min: raw.count("minContains") ?? 1, max: raw.count("maxContains") },
    ],
  }
}

function readObject(raw: RawSchema, read: Read): ObjectSchema {
  const written = raw.entries("patternProperties")
  const patterns = written.flatMap(([source, node]) => {
    const pattern = readPattern(source, raw, "patternProperties")
    return pattern ? [[pattern, read(node)] as const] : []
  })
  const additional = raw.child("additionalProperties")
  const names = raw.child("propertyNames")
  const dependencies = [...raw.entries("dependentRequired"), ...raw.entries("dependencies")].flatMap(
    ([name, { value }]) => (Array.isArray(value) ? [[name, namesIn(value)] as const] : []),
  )
  return {
    kind: "object",
    properties: raw.mapped("properties", read),
    required: new Set(namesIn(raw.list("required"))),
    patternProperties: patterns.length > 0 ? patterns : undefined,
    // If a pattern could not be compiled, we cannot tell which keys are additional, so all are admitted.
    additionalProperties: patterns.length < written.length ? ANY : additional && read(additional),
    propertyNames: names && read(names),
    minProperties: raw.count("minProperties") || undefined,
    maxProperties: raw.count("maxProperties"),
    dependentRequired: dependencies.length > 0 ? new Map(dependencies) : undefined,
  }
}
