import Joi from "joi"
import { keywordsOf, type ScalarKeywords } from "../marks.ts"
import type { LibraryCheck } from "../rules/foreign.ts"
import { isContainer } from "../values/value-type.ts"
import { internalsOf, type JoiCheck } from "./internals.ts"
import { asJson } from "./markers.ts"

const NUMBER_BOUNDS: Readonly<Record<string, string>> = {
  min: "minimum",
  max: "maximum",
  greater: "exclusiveMinimum",
  less: "exclusiveMaximum",
}

// A schema with any other flag, term or preference is run by joi. That covers what later releases may add.
const KNOWN_FLAGS = new Set([
  "presence",
  "default",
  "unknown",
  "only",
  "unsafe",
  "description",
  "label",
  "id",
  "unit",
  "error",
  "_arrayItems",
  "_endedSwitch",
  "_hasPatternMatch",
])
const KNOWN_TERMS = new Set([
  "keys",
  "patterns",
  "items",
  "ordered",
  "matches",
  "dependencies",
  "_inclusions",
  "examples",
  "metas",
  "notes",
  "tags",
])
const KNOWN_PREFERENCES = new Set(["abortEarly", "errors", "messages"])

/** The keywords that a check stands for on a schema of this type. Undefined for one that only joi can run. */
export function readCheck(
  { name, args = {}, warn }: JoiCheck,
  type: string | undefined,
): ScalarKeywords | undefined {
  const { limit, method, regex, options } = args
  if (warn) return undefined
  if (name === "custom") return type === "string" || type === "number" ? keywordsOf(method) : undefined
  if (type === "string") {
    if (name === "pattern" && regex && !options?.invert) return { patterns: [regex] }
    // Any other limit counts UTF-16 units.
    return name === "min" && limit === 0 ? {} : undefined
  }
  if (type === "number") {
    if (name === "integer") return { integer: true }
    const bound = NUMBER_BOUNDS[name]
    return bound && typeof limit === "number" ? { [bound]: limit } : undefined
  }
  if (type !== "array") return undefined
  if (name === "items") return {}
  const length = name === "min" ? "minLength" : name === "max" ? "maxLength" : undefined
  return length && typeof limit === "number" ? { [length]: limit } : undefined
}

/** Whether the reader knows all that a schema says, leaving aside its checks and the schemas inside it. */
export function isReadable(schema: Joi.Schema): boolean {
  const {
    _flags: flags,
    _preferences: preferences,
    _valids: valids,
    _invalids: invalids,
    $_terms: terms,
  } = internalsOf(schema)
  const values = valids?.values() ?? []
  return (
    !invalids &&
    !isExtended(schema) &&
    values.every((value) => (flags.only ? !isContainer(value) : value === null)) &&
    Object.keys(flags).every(
      (name) => KNOWN_FLAGS.has(name) || (name === "result" && flags.result === "strip"),
    ) &&
    Object.entries(terms).every(([name, term]) => !term?.length || KNOWN_TERMS.has(name)) &&
    Object.entries(preferences ?? {}).every(
      ([name, value]) => KNOWN_PREFERENCES.has(name) || Reflect.get(asJson, name) === value,
    )
  )
}

/** A schema of the same type with only these checks, and the original's `xor`, `with` and the like. */
export function remainderOf(schema: Joi.Schema, checks: readonly JoiCheck[]): Joi.Schema {
  const remainder = internalsOf(widestOf(schema.type)).clone()
  const internals = internalsOf(remainder)
  internals._rules = [...internals._rules, ...checks]
  if (schema.type === "object")
    internals.$_terms.dependencies = internalsOf(schema).$_terms.dependencies ?? null
  return remainder
}

/** Admits every value of one of joi's own types. */
function widestOf(type: string | undefined): Joi.Schema {
  if (type === "string") return Joi.string().min(0)
  return type === "number" ? Joi.number().unsafe() : Reflect.get(Joi.types(), String(type))
}

/** Whether `Joi.extend` has replaced one of joi's own types. */
function isExtended(schema: Joi.Schema): boolean {
  const { $_root: root, _definition: definition } = internalsOf(schema)
  if (root === Joi || root.extend !== Joi.extend) return false
  const original: Joi.Schema | undefined = Reflect.get(Joi.types(), String(schema.type))
  return !original || internalsOf(original)._definition !== definition
}

export function runnerOf(schema: Joi.Schema): LibraryCheck {
  return (given) => {
    const { value, error } = schema.validate(given, { ...asJson, errors: { label: false } })
    if (!error) return { value }
    // With `.error()`, a schema gives an error of the user's own.
    const details = Joi.isError(error) ? error.details : [{ path: [], message: (error as Error).message }]
    return { problems: details.map(({ path, message }) => ({ path, message })) }
  }
}
