import type Joi from "joi"
import type { Property, Rule } from "../contract.ts"
import { countsOf, type ScalarKeywords } from "../marks.ts"
import { ArrayRule } from "../rules/array.ts"
import { ForeignRule } from "../rules/foreign.ts"
import { DroppedRule } from "../rules/lazy.ts"
import { ANY, BOOLEAN, NEVER } from "../rules/leaves.ts"
import { ObjectRule } from "../rules/object.ts"
import { numberRule, stringRule } from "../rules/scalars.ts"
import { enumRule, nullable, UnionRule } from "../rules/union.ts"
import { copyOf } from "../values/value-type.ts"
import { isReadable, readCheck, remainderOf, runnerOf } from "./checks.ts"
import { type Internals, internalsOf, type JoiCheck } from "./internals.ts"
import { ruleBehind } from "./markers.ts"

const SAFE_NUMBERS: ScalarKeywords = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }

const rules = new WeakMap<Joi.Schema, Rule>()

/** Reads a joi schema as a rule. Parts that generated code never uses, such as `.xor`, are run by joi. */
export function ruleOf(schema: Joi.Schema): Rule {
  let rule = rules.get(schema)
  if (!rule) {
    if (refersOut(schema))
      throw new TypeError("A joi schema inside a helper cannot refer to a value outside that helper.")
    const { _flags: flags } = internalsOf(schema)
    rule = (isReadable(schema) ? readWithValues(schema) : undefined) ?? new ForeignRule(runnerOf(schema))
    if (flags.result === "strip") rule = new DroppedRule(rule)
    rules.set(schema, rule)
  }
  return rule
}

export function propertyOf(schema: Joi.Schema): Property {
  const { presence, default: fallback } = internalsOf(schema)._flags
  return {
    rule: ruleOf(schema),
    required: presence === "required",
    makeDefault: fallback === undefined ? undefined : () => copyOf(fallback),
  }
}

function refersOut(schema: Joi.Schema): boolean {
  return internalsOf(schema)._refs.length > 0
}

function readWithValues(schema: Joi.Schema): Rule | undefined {
  const { _flags: flags, _valids: valids } = internalsOf(schema)
  if (flags.presence === "forbidden") return NEVER
  if (flags.only) return enumRule(valids?.values() ?? [])
  const rule = readWithChecks(schema)
  return rule && valids ? nullable(rule) : rule
}

function readWithChecks(schema: Joi.Schema): Rule | undefined {
  const { _rules: checks, $_terms: terms } = internalsOf(schema)
  const helper = schema.type === "any" ? ruleBehind(checks[0]?.args?.method) : undefined
  const known: ScalarKeywords[] = []
  const unknown: JoiCheck[] = []
  for (const check of helper ? checks.slice(1) : checks) {
    // A custom check may change the value for those after it.
    const keywords = unknown.some((it) => it.name === "custom") ? undefined : readCheck(check, schema.type)
    if (keywords) known.push(keywords)
    else unknown.push(check)
  }
  const rule = helper ?? read(schema, known)
  if (!rule || (unknown.length === 0 && !terms.dependencies?.length)) return rule
  return new ForeignRule(runnerOf(remainderOf(schema, unknown)), rule)
}

function read(schema: Joi.Schema, keywords: readonly ScalarKeywords[]): Rule | undefined {
  const internals = internalsOf(schema)
  switch (schema.type) {
    case "any":
      return ANY
    case "boolean":
      return BOOLEAN
    case "string": {
      const admitsEmpty = internals._rules.some((it) => it.name === "min" && it.args?.limit === 0)
      return stringRule({ minLength: admitsEmpty ? 0 : 1 }, ...keywords)
    }
    case "number": {
      const isUnbounded = internals._flags.unsafe || keywords.some((it) => it.integer)
      return numberRule(...keywords, isUnbounded ? {} : SAFE_NUMBERS)
    }
    case "array":
      return readArray(internals, keywords)
    case "object":
      return readObject(internals)
    case "alternatives": {
      const branches = internals.$_terms.matches?.map((match) => match.schema) ?? []
      return branches.every(standsAlone) ? new UnionRule(branches.map(ruleOf)) : undefined
    }
    default:
      return undefined
  }
}

/** Whether a part means the same outside the schema that holds it. */
function standsAlone(part: Joi.Schema | undefined): part is Joi.Schema {
  if (!part || refersOut(part) || part.type === "link") return false
  const { _flags: flags, _preferences: preferences, $_terms: terms } = internalsOf(part)
  const dependsOnAbsence =
    "empty" in flags || "failover" in flags || Boolean(preferences?.presence) || Boolean(terms.whens)
  return !dependsOnAbsence && !["function", "symbol"].includes(typeof flags.default)
}

function readArray({ $_terms: terms }: Internals, keywords: readonly ScalarKeywords[]): Rule | undefined {
  const { items = [], ordered = [] } = terms
  if (![...items, ...ordered].every(standsAlone)) return undefined
  if (ordered.length === 0) {
    if (items.length > 1) return undefined
    return new ArrayRule({ items: items[0] ? ruleOf(items[0]) : ANY, ...countsOf(keywords) })
  }
  if (items.length > 0 || ordered.some((it) => internalsOf(it)._flags.presence !== "required"))
    return undefined
  const exact = { minLength: ordered.length, maxLength: ordered.length }
  return new ArrayRule({ prefixItems: ordered.map(ruleOf), items: NEVER, ...countsOf([exact, ...keywords]) })
}

function readObject({ $_terms: { keys, patterns }, _flags: { unknown } }: Internals): Rule | undefined {
  const [others, ...more] = patterns ?? []
  if (more.length > 0 || (others && (others.regex?.source !== "^" || others.matches))) return undefined
  if (keys?.some((it) => !standsAlone(it.schema)) || (others && !standsAlone(others.rule))) return undefined
  return new ObjectRule({
    properties: new Map(keys?.map(({ key, schema }) => [key, propertyOf(schema)])),
    additionalProperties: others
      ? ruleOf(others.rule)
      : unknown === undefined
        ? undefined
        : unknown
          ? ANY
          : NEVER,
  })
}
