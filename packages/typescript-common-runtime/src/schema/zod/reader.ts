import { z } from "zod"
import type { Property, Rule } from "../contract.ts"
import { countsOf, type ScalarKeywords } from "../marks.ts"
import { ArrayRule } from "../rules/array.ts"
import { ForeignRule, type LibraryCheck } from "../rules/foreign.ts"
import { DroppedRule, LazyRule } from "../rules/lazy.ts"
import { ANY, BOOLEAN, NEVER, NULL } from "../rules/leaves.ts"
import { ObjectRule } from "../rules/object.ts"
import { numberRule, stringRule } from "../rules/scalars.ts"
import { TaggedRule } from "../rules/tagged.ts"
import { enumRule, nullable, UnionRule } from "../rules/union.ts"
import { changesValue, readCheck } from "./checks.ts"
import { type Check, checksOf, definitionOf, type Schema } from "./definition.ts"

const SHARED = new Set([ANY, BOOLEAN, NEVER, NULL, /* @__PURE__ */ stringRule()])

const rules = new WeakMap<Schema, Rule>()
const origins = new WeakMap<Rule, Schema>()

/** Reads a zod schema as a rule. Parts that generated code never uses, such as `.refine`, are run by zod. */
export function ruleOf(schema: Schema): Rule {
  let rule = rules.get(schema)
  if (!rule) {
    // Through a getter in its shape, an object can be met again while it is read.
    rules.set(schema, new LazyRule(() => ruleOf(schema)))
    try {
      rule = readWithChecks(schema) ?? new ForeignRule(runnerOf(schema))
    } finally {
      rules.delete(schema)
    }
    rules.set(schema, rule)
    if (!origins.has(rule) && !SHARED.has(rule)) origins.set(rule, schema)
  }
  return rule
}

/** The schema that this rule was read from. Undefined for a rule that many share, such as that of `z.string()`. */
export function originOf(rule: Rule): Schema | undefined {
  return origins.get(rule)
}

export function propertyOf(schema: Schema): Property {
  const property = readProperty(schema)
  if (property) return property
  throw new TypeError("The runtime cannot tell what this zod schema makes of an absent property.")
}

/** Undefined if only zod can tell what an absent property becomes, as with `.catch()`. */
function readProperty(schema: Schema): Property | undefined {
  const definition = definitionOf(schema)
  if (!schema._zod.optin) return { rule: ruleOf(schema), required: true }
  if (checksOf(schema).length > 0) return undefined
  switch (definition.type) {
    case "default":
    case "prefault":
      return {
        rule: ruleOf(definition.innerType),
        required: false,
        makeDefault: () => definition.defaultValue,
      }
    case "optional": {
      const inner = readProperty(definition.innerType)
      return inner && { ...inner, required: false }
    }
    case "nullable": {
      const inner = readProperty(definition.innerType)
      return inner && { ...inner, rule: nullable(inner.rule) }
    }
    default:
      return undefined
  }
}

function readWithChecks(schema: Schema): Rule | undefined {
  const definition = definitionOf(schema)
  const checks = checksOf(schema)
  if (("coerce" in definition && definition.coerce) || checks.some(changesValue)) return undefined

  const known: ScalarKeywords[] = []
  const unknown: Check[] = []
  for (const check of checks) {
    const keywords = readCheck(check, definition.type)
    if (keywords) known.push(keywords)
    else unknown.push(check)
  }
  const rule = read(schema, known)
  if (!rule || unknown.length === 0) return rule
  return new ForeignRule(runnerOf(z.any().check(...(unknown as z.core.$ZodCheck<unknown>[]))), rule)
}

function read(schema: Schema, keywords: readonly ScalarKeywords[]): Rule | undefined {
  const definition = definitionOf(schema)
  switch (definition.type) {
    case "routewright":
      return definition.rule
    case "string":
      return stringRule(...keywords)
    case "number":
      return numberRule(...keywords)
    case "boolean":
      return BOOLEAN
    case "null":
      return NULL
    case "unknown":
    case "any":
      return ANY
    case "never":
      return NEVER
    case "enum":
    case "literal":
      return enumRule([...(schema._zod.values ?? [])])
    case "nullable":
      return nullable(ruleOf(definition.innerType))
    case "optional":
      return isDropping(schema) ? ruleOf(definition.innerType) : undefined
    case "array":
      return new ArrayRule({ items: ruleOf(definition.element), ...countsOf(keywords) })
    case "tuple":
      return definition.rest ? undefined : readTuple(definition.items)
    case "record":
      return readRecord(definition.keyType, definition.valueType)
    case "object":
      return readObject(definition.shape, definition.catchall)
    case "union":
      if (!("discriminator" in definition))
        return new UnionRule(definition.options.map(ruleOf), definition.inclusive === false)
      return "unionFallback" in definition
        ? undefined
        : readTagged(String(definition.discriminator), definition.options)
    case "lazy":
      return new LazyRule(() => ruleOf(definition.getter()))
    default:
      return undefined
  }
}

/** Whether the helper `dropped` made it. */
function isDropping(schema: Schema): boolean {
  const definition = definitionOf(schema)
  return definition.type === "optional" && ruleOf(definition.innerType) instanceof DroppedRule
}

function readTuple(items: readonly Schema[]): Rule | undefined {
  if (items.some((item) => item._zod.optin && !isDropping(item))) return undefined
  const { length } = items
  return new ArrayRule({ prefixItems: items.map(ruleOf), items: NEVER, minItems: length, maxItems: length })
}

function readRecord(keys: Schema, values: Schema): Rule | undefined {
  if (ruleOf(keys) !== stringRule()) return undefined
  const rule = ruleOf(values)
  return new ObjectRule({ properties: new Map(), additionalProperties: rule === ANY ? undefined : rule })
}

function readObject(shape: z.core.$ZodShape, others: Schema | undefined): Rule | undefined {
  const properties = new Map<string, Property>()
  for (const [key, schema] of Object.entries(shape)) {
    const property = readProperty(schema)
    if (!property) return undefined
    properties.set(key, property)
  }
  return new ObjectRule({ properties, additionalProperties: others && ruleOf(others) })
}

function readTagged(property: string, options: readonly Schema[]): Rule {
  const cases = options.flatMap((option) =>
    [...(option._zod.propValues?.[property] ?? [])].map((tag) => [tag, ruleOf(option)] as const),
  )
  return new TaggedRule(property, cases)
}

function runnerOf(schema: Schema): LibraryCheck {
  return (value) => {
    const result = z.safeParse(schema, value)
    if (result.success) return { value: result.data }
    const problems = result.error.issues.map(({ path, message }) => ({
      path: path.map((key) => (typeof key === "number" ? key : String(key))),
      message,
    }))
    return { problems }
  }
}
