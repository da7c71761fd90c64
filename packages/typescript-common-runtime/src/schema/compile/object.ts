import { LEFT_OUT, type Parser, type Property, REFUSED, type Walk } from "../contract.ts"
import { ANY } from "../rules/leaves.ts"
import type { ObjectRule } from "../rules/object.ts"
import { type Entries, writeKey } from "../values/value-type.ts"
import { defaultOf } from "../walk/output.ts"
import { compilePart, type Job } from "./part.ts"
import { forEachKey, literal, Source } from "./source.ts"

/** The rarer keywords are left to the walk, which comes back to compiled code for each property. */
export function canCompileObject({ keywords, properties, required }: ObjectRule): boolean {
  const { patternProperties, propertyNames, minProperties, maxProperties, dependentRequired } = keywords
  const rare = [patternProperties, propertyNames, minProperties, maxProperties, dependentRequired]
  return rare.every((it) => it === undefined) && required.length === 0 && !properties.has("__proto__")
}

/**
 * One loop over the keys that the value has: that finds the undeclared ones, and sees just what JSON does.
 * The value itself is the output, unless something in it changes.
 */
export function compileObject(rule: ObjectRule, job: Job): Parser {
  const { source, mode, wantsOutput } = job
  const others = rule.keywords.additionalProperties ?? (rule.properties.size === 0 ? ANY : undefined)
  if (rule.properties.size === 0 && others === ANY && !(mode.outgoing && wantsOutput)) return (value) => value

  const [refused, leftOut] = [source.constant(REFUSED), source.constant(LEFT_OUT)]
  const defaults = wantsOutput && !mode.outgoing ? rule.defaults : []
  const properties = [...rule.properties]

  const compileProperty = ([key, property]: readonly [string, Property]): string[] => {
    const defaulted = defaults.findIndex(([name]) => name === key)
    const note = `${property.required ? "required++; " : ""}${defaulted >= 0 ? `has${defaulted} = true; ` : ""}`
    const mayOmit = mode.omitsNulls && !property.required
    return [
      ...compilePart(property.rule, job, `${note}continue`),
      mayOmit
        ? `if (part === ${refused} || given === null) part = ${source.constant(omit)}(part, key, given, ${source.constant(rule)}, run)`
        : "",
      note && `if (part !== ${leftOut} || run.read(value, key) !== undefined) { ${note}}`,
    ]
  }
  const isUnseen = others === undefined || (others === ANY && !(mode.outgoing && wantsOutput))
  const otherwise = isUnseen
    ? [others || !wantsOutput ? "" : "isPruned = true", "continue"]
    : compilePart(others, job, "continue")
  const keep = [
    "if (part === given) continue",
    "copy ??= { ...value }",
    `if (part === ${leftOut}) isPruned = true`,
    "copy[key] = part",
  ]
  const prune = source.link(compilePruning, () => compilePruning(rule, others !== undefined))

  return source.build("value, run", [
    "let copy, isPruned = false, required = 0",
    ...defaults.map((_, index) => `let has${index} = false`),
    ...forEachKey(
      source,
      properties.map((entry) => [entry[0], compileProperty(entry)]),
      otherwise,
      [`if (part === ${refused}) return ${refused}`, ...(wantsOutput ? keep : [])],
    ),
    `if (required !== ${properties.filter(([, it]) => it.required).length}) return ${refused}`,
    `if (!isPruned${defaults.map((_, index) => ` && has${index}`).join("")}) return copy ?? value`,
    `const output = ${prune}(copy ?? value)`,
    ...defaults.flatMap(([key, property], index) => [
      `if (!has${index}) {`,
      `const part = ${source.constant(defaultOf)}(${source.constant(property)}, run)`,
      `if (part !== ${leftOut}) output[${literal(key)}] = part`,
      "}",
    ]),
    "return output",
  ])
}

function omit(part: unknown, key: string, given: unknown, rule: ObjectRule, run: Walk): unknown {
  return run.toWire(given, key) === null && rule.omitsNullAt(key, run) ? LEFT_OUT : part
}

/** Copies an object without what is undeclared or left out. */
function compilePruning(rule: ObjectRule, isOpen: boolean): (value: Entries) => Entries {
  const source = new Source()
  const isKept = `given !== ${source.constant(LEFT_OUT)} && given !== undefined`
  return source.build("value", [
    "const output = {}",
    ...forEachKey(
      source,
      Array.from(rule.properties.keys(), (key) => [key, [`if (${isKept}) output[${literal(key)}] = given`]]),
      isOpen ? [`if (${isKept}) ${source.constant(writeKey)}(output, key, given)`] : [],
    ),
    "return output",
  ])
}
