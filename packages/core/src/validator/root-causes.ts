import { fieldsOf } from "../values.ts"
import { fieldMeant, namesIn, type SchemaError, unknownKeyOf } from "./schema-error.ts"

/** These only say that an error inside them occurred. */
const WRAPPERS = new Set(["if", "propertyNames"])

/** Keeps one error for each mistake, and drops those that only follow from another. */
export function rootCauses(errors: readonly SchemaError[]): SchemaError[] {
  const byValue = new Map<string, SchemaError[]>()
  const aroundFaults = new Set<string>()
  for (const error of errors) {
    const { keyword, instancePath, schemaPath } = error
    // Skip errors inside one branch of a union, and those of items that `contains` does not match.
    if (WRAPPERS.has(keyword) || /\/(contains|(oneOf|anyOf)\/\d+)\//.test(schemaPath)) continue
    const ofValue = byValue.get(instancePath) ?? []
    ofValue.push(error)
    byValue.set(instancePath, ofValue)
    for (const { index } of instancePath.matchAll(/\//g)) aroundFaults.add(instancePath.slice(0, index))
  }
  return [...byValue].flatMap(([path, ofValue]) => causesAmong(ofValue, aroundFaults.has(path)))
}

/** For the errors of one value. `faultyInside` tells whether a value within it has errors too. */
function causesAmong(errors: readonly SchemaError[], faultyInside: boolean): SchemaError[] {
  const overriding = errors.find(overridesOthers)
  if (overriding) return [overriding]

  const unknown = errors.filter((it) => unknownKeyOf(it) !== undefined)
  const others = errors.filter((it) => unknownKeyOf(it) === undefined)
  // If a sub-schema fails, its fields count as unevaluated, so a known field can be reported as unknown.
  const isKnown = (it: SchemaError) => it.parentSchema.fields?.includes(unknownKeyOf(it) ?? "")
  const strays = others.length > 0 || faultyInside ? unknown.filter((it) => !isKnown(it)) : unknown
  return [...strays, ...others.filter((it) => !followsFrom(it, strays))]
}

/**
 * Whether an error makes a value's other errors noise. A parameter without `in` also fails the rules of every
 * location.
 */
function overridesOthers(error: SchemaError): boolean {
  const { keyword, params, schema } = error
  const undecided = params.missingProperty === "in" || (keyword === "required" && String(schema) === "type")
  return undecided || keyword === "type" || keyword === "enum" || unknownKeyOf(error) === "$ref"
}

function followsFrom(error: SchemaError, strays: readonly SchemaError[]): boolean {
  const missing = error.params.missingProperty
  // The schema asks for `default` only if there is no status. Then the map is empty, or a stray key was meant
  // as one.
  if (missing === "default" && error.schemaPath.includes("/then/")) {
    return strays.length > 0 || Object.keys(fieldsOf(error.data)).length === 0
  }
  const wanted = missing === undefined ? namesIn(error) : [missing]
  return strays.some((stray) => wanted.includes(fieldMeant(stray) ?? ""))
}
