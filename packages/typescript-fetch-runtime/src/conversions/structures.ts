// The steps that choose which tables apply to a value or to its parts.
import { sentValueOf } from "@routewright/typescript-common-runtime/wire"
import { own, type Properties, Step, type Table } from "./table.ts"
import { fits, hasType, type Test } from "./tests.ts"

/** A property that is left out of a request. */
export const readOnly: Step = /* @__PURE__ */ new Step((slot) => {
  slot.isLeftOut ??= true
})

const alwaysSent: Step = /* @__PURE__ */ new Step((slot) => {
  slot.isLeftOut = false
})

/** A property of a response that cannot be null, and is left out if it is. */
export function optional(table: Table): Step {
  return new Step((slot) => {
    if (slot.value === null) slot.isLeftOut ??= true
    else slot.visit(table)
  })
}

export function inTurn(...tables: readonly Table[]): Step {
  return new Step((slot) => tables.forEach(slot.visit))
}

/** A list whose first items have tables of their own. */
export function tuple(first: readonly Table[], rest?: Table): Step {
  return new Step(({ lookups }) =>
    lookups.push((key) => (typeof key === "number" ? (first[key] ?? rest) : undefined)),
  )
}

/** For the properties whose names match. */
export function keysLike(pattern: RegExp, table: Table): Step {
  return new Step(({ lookups }) =>
    lookups.push((key) => (typeof key === "string" && pattern.test(key) ? table : undefined)),
  )
}

/** For all properties but those with these names, or whose names match these patterns. */
export function otherKeys(table: Table, ...declared: readonly (string | RegExp)[]): Step {
  const isOther = (key: string) =>
    !declared.some((it) => (typeof it === "string" ? it === key : it.test(key)))
  return new Step(({ lookups }) =>
    lookups.push((key) => (typeof key === "string" && isOther(key) ? table : undefined)),
  )
}

/** A union in which one property picks the branch. The server needs that property, even if it is `readOnly`. */
export function byTag(property: string, cases: Properties, fallback?: Table): Step {
  const tagged = { [property]: alwaysSent }
  return new Step((slot) => {
    slot.visit(own(cases, String(Object(sentValueOf(slot.value))[property])) ?? fallback)
    slot.visit(tagged)
  })
}

type Branch = readonly [test: Test, table?: Table]

/** Any other union. Every branch that the value fits applies. If it fits none, the closest one does. */
export function byBranch(...branches: readonly Branch[]): Step {
  return new Step(({ value, visit }) => {
    const fitting = branches.filter(([test]) => fits(value, test))
    for (const [, table] of fitting.length > 0 ? preferred(fitting, value) : closest(branches, value))
      visit(table)
  })
}

/**
 * In a request, a class instance most likely belongs to a branch with a codec. Other values prefer a branch
 * that converts nothing.
 */
function preferred(branches: readonly Branch[], value: unknown): readonly Branch[] {
  const isInstance = Object(value) === value && !Array.isArray(value) && Object(value).constructor !== Object
  const coded = branches.filter(([test]) => isInstance && test.codec)
  const unchanged = branches.filter(([test]) => !test.codec && !test.encode)
  return [coded, unchanged].find((it) => it.length > 0) ?? branches
}

/**
 * The branch that a value comes closest to: a point for each property that it names, and ±100 for a constant.
 */
function closest(branches: readonly Branch[], value: unknown): Branch[] {
  const candidates = branches.filter(([test]) => test.codec || hasType(sentValueOf(value), test))
  const scores = candidates.map(([{ required = [], properties = {} }]) => {
    let score = 0
    for (const [name, part] of Object.entries(Object(value))) {
      const test = own(properties, name)
      if (test?.enum?.length === 1) score += fits(part, test) ? 100 : -100
      else if (test || required.includes(name)) score++
    }
    return score
  })
  return candidates.splice(scores.indexOf(Math.max(...scores)), 1)
}
