import { LEFT_OUT, type Parser, type Property, REFUSED } from "../contract.ts"
import type { ObjectRule } from "../rules/object.ts"
import { type Entries, writeKey } from "../values/value-type.ts"
import { fillDefaults } from "../walk/output.ts"
import { omitsNull, otherKeysOf, propertyWalker } from "./job.ts"
import { forEachKey } from "./keys.ts"
import { type Compilation, compilePart, settlePart } from "./part.ts"
import { literal, Source } from "./source.ts"

/**
 * One loop over the keys that the value has: that finds the undeclared ones, and sees just what JSON does.
 * The value itself is the output, unless something in it changes.
 */
export function compileObject(rule: ObjectRule, job: Compilation): Parser {
  const { source, mode, wantsOutput } = job
  const others = otherKeysOf(rule, job)
  if (rule.properties.size === 0 && others === "kept") return (value) => value

  const refused = source.constant(REFUSED)
  const defaults = wantsOutput && !mode.outgoing ? rule.defaults.length : 0
  const cases = Array.from(rule.properties, ([key, property]) => {
    const { rule: part, required, makeDefault } = property
    const counts = [
      required ? "required++\n" : "",
      defaults > 0 && makeDefault ? "if (given !== undefined) defaulted++\n" : "",
    ]
    return [key, counts.join("") + compilePart(part, job, key) + compileOmission(property, job)] as const
  })
  const undeclared = wantsOutput ? "isPruned = true\ncontinue" : "continue"
  const otherwise =
    others === "kept" ? "continue" : others === "dropped" ? undeclared : compilePart(others, job)
  const byWalk = `${source.constant(propertyWalker(rule, job))}(key, value, given, walk)`
  const prune = source.lazy(() => compilePruning(rule, others !== "dropped"))
  const required = [...rule.properties.values()].filter((it) => it.required).length

  return source.build("value, walk", [
    "let copy, isPruned = false, required = 0, defaulted = 0",
    ...forEachKey(source, cases, otherwise, settlePart(job, byWalk, "{ ...value }")),
    `if (required !== ${required}) return ${refused}`,
    `if (!isPruned && defaulted === ${defaults}) return copy ?? value`,
    `const output = ${prune}(copy ?? value)`,
    defaults > 0 ? `${source.constant(fillDefaults)}(output, value, ${source.constant([rule])}, walk)` : "",
    "return output",
  ])
}

/** Leaves out an optional property that is never sent, or whose null counts as absent. */
function compileOmission(property: Property, { source, mode }: Compilation): string {
  const omit = `part = ${source.constant(LEFT_OUT)}`
  if (mode.outgoing && !property.required && property.rule.isDropped) return omit
  return omitsNull(property, mode) ? `\nif (given === null) ${omit}` : ""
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
