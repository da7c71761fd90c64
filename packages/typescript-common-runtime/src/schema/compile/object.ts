import { LEFT_OUT, type Parser, type Property, REFUSED, type Rule, type Walk } from "../contract.ts"
import { ANY } from "../rules/leaves.ts"
import type { ObjectKeywords, ObjectRule } from "../rules/object.ts"
import { admitsType } from "../rules/rule.ts"
import { type Entries, writeKey } from "../values/value-type.ts"
import { fillDefaults } from "../walk/output.ts"
import { forEachKey } from "./keys.ts"
import { compilePart, type Job, settlePart, usesOnly } from "./part.ts"
import { literal, Source } from "./source.ts"

/** A new keyword does not compile until it is listed. As `false`, it leaves its objects to the walk. */
const IS_COMPILED: Readonly<Record<keyof ObjectKeywords, boolean>> = {
  properties: true,
  additionalProperties: true,
  required: false,
  patternProperties: false,
  propertyNames: false,
  minProperties: false,
  maxProperties: false,
  dependentRequired: false,
}

/** The rarer keywords are left to the walk, which comes back to compiled code for each property. */
export function canCompileObject({ keywords, properties }: ObjectRule): boolean {
  return usesOnly(keywords, IS_COMPILED) && !properties.has("__proto__")
}

/**
 * One loop over the keys that the value has: that finds the undeclared ones, and sees just what JSON does.
 * The value itself is the output, unless something in it changes.
 */
export function compileObject(rule: ObjectRule, job: Job): Parser {
  const { source, mode, wantsOutput } = job
  const others = rule.keywords.additionalProperties ?? (rule.properties.size === 0 ? ANY : undefined)
  const leavesOthers = others === ANY && !(mode.outgoing && wantsOutput)
  if (rule.properties.size === 0 && leavesOthers) return (value) => value

  const refused = source.constant(REFUSED)
  const defaults = wantsOutput && !mode.outgoing ? rule.defaults.length : 0
  const cases = Array.from(rule.properties, ([key, property]) => {
    const { rule: part, required, makeDefault } = property
    const counts = [
      required ? "required++\n" : "",
      defaults > 0 && makeDefault ? "if (given !== undefined) defaulted++\n" : "",
    ]
    return [key, counts.join("") + compilePart(part, job) + compileOmission(property, job)] as const
  })
  const undeclared = wantsOutput ? "isPruned = true\ncontinue" : "continue"
  const otherwise = leavesOthers ? "continue" : others ? compilePart(others, job) : undeclared
  const byRun = `${source.constant(partByRun(rule, others ?? ANY, wantsOutput))}(key, value, given, run)`
  const prune = source.link(compilePruning, () => compilePruning(rule, others !== undefined))
  const required = [...rule.properties.values()].filter((it) => it.required).length

  return source.build("value, run", [
    "let copy, isPruned = false, required = 0, defaulted = 0",
    ...forEachKey(source, cases, otherwise, settlePart(job, byRun, "{ ...value }")),
    `if (required !== ${required}) return ${refused}`,
    `if (!isPruned && defaulted === ${defaults}) return copy ?? value`,
    `const output = ${prune}(copy ?? value)`,
    defaults > 0 ? `${source.constant(fillDefaults)}(output, value, ${source.constant([rule])}, run)` : "",
    "return output",
  ])
}

/** Leaves out an optional property that is never sent, or whose null counts as absent. */
function compileOmission({ rule, required }: Property, { source, mode }: Job): string {
  if (required) return ""
  const omit = `part = ${source.constant(LEFT_OUT)}`
  if (mode.outgoing && rule.isDropped) return omit
  return mode.omitsNulls && !rule.encodes && !admitsType(rule, "null") ? `\nif (given === null) ${omit}` : ""
}

/** Hands a property that compiled code has not settled to the walk. */
function partByRun(rule: ObjectRule, others: Rule, wantsOutput: boolean) {
  return (key: string, value: Entries, given: unknown, run: Walk): unknown => {
    const { rule: part = others, required = false } = rule.properties.get(key) ?? {}
    const output = wantsOutput ? run.parseAt(key, part, given) : run.judgeAt(key, part, given)
    if (output === LEFT_OUT) return required && run.read(value, key) === undefined ? REFUSED : output
    const mayBeOmitted = run.mode.omitsNulls && output === REFUSED
    return mayBeOmitted && run.toWire(given, key) === null && rule.omitsNullAt(key, run) ? LEFT_OUT : output
  }
}

/** Copies an object without what is undeclared or left out. */
function compilePruning(rule: ObjectRule, isOpen: boolean): (value: Entries) => Entries {
  const source = new Source()
  const ifKept = `if (given !== ${source.constant(LEFT_OUT)})`
  return source.build("value", [
    "const output = {}",
    ...forEachKey(
      source,
      Array.from(rule.properties.keys(), (key) => [key, `${ifKept} output[${literal(key)}] = given`]),
      isOpen ? `${ifKept} ${source.constant(writeKey)}(output, key, given)` : "",
    ),
    "return output",
  ])
}
