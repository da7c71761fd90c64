// Takes unions, intersections, conditions and references apart, until only schemas of single types are left.
import {
  dereference,
  isBareType,
  type NamedSchema,
  type Schema,
  type TaggedSchema,
  typesOf,
  withTag,
} from "@routewright/core"
import type { Slot } from "./slot.ts"

/**
 * One way to satisfy some schemas: satisfy all of `leaves`. Anything else, such as `not`, is checked
 * afterwards.
 */
export interface Choice {
  readonly leaves: readonly Schema[]
  /** Every schema on the way to them, outermost first. */
  readonly passed: readonly Schema[]
  readonly ancestors: readonly NamedSchema[]
}

/** From this depth on, null is preferred to an object. */
const DEEP = 4

/** `mayGoOn` is asked at each step, since dead ends can outnumber the choices many times over. */
export function choicesOf(schemas: readonly Schema[], slot: Slot, mayGoOn: () => boolean): Generator<Choice> {
  return unfold(schemas, { leaves: [], passed: [], ancestors: slot.ancestors }, { ...slot, mayGoOn })
}

function* unfold(
  open: readonly Schema[],
  before: Choice,
  slot: Slot & { mayGoOn(): boolean },
): Generator<Choice> {
  if (!slot.mayGoOn()) return
  const [schema, ...rest] = open
  if (!schema) return yield before
  if (before.passed.includes(schema)) return yield* unfold(rest, before, slot)
  const choice = { ...before, passed: [...before.passed, schema] }
  const through = (...inner: readonly Schema[]) => unfold([...inner, ...rest], choice, slot)
  const inOrder = (branches: Schema[]) =>
    slot.followsEarlier ? takenFirst(branches, before.passed) : branches

  switch (schema.kind) {
    case "never":
      return
    case "any":
    case "not":
      return yield* through()
    case "ref": {
      const { target } = schema
      const rounds = slot.ancestors.filter((it) => it === target).length
      if (rounds > (slot.isOptional ? 0 : 2)) return
      return yield* unfold(
        [target.schema, ...rest],
        { ...choice, ancestors: [...choice.ancestors, target] },
        slot,
      )
    }
    case "intersection":
      return yield* through(...schema.members)
    case "unevaluated":
      return yield* through(schema.schema)
    case "conditional":
      yield* through(schema.whenFalse)
      return yield* through(schema.condition, schema.whenTrue)
    case "tagged":
      for (const branch of inOrder(branchesOf(schema))) yield* through(branch)
      return
    case "union":
      for (const branch of inOrder(preferredFirst(schema.branches, slot))) yield* through(branch)
      return
    default: {
      const types = typesOf(schema)
      const agrees = choice.leaves.every((leaf) => [...typesOf(leaf)].some((type) => types.has(type)))
      if (agrees) yield* unfold(rest, { ...choice, leaves: [...choice.leaves, schema] }, slot)
    }
  }
}

/** The choice's leaves, with the branch of each condition that `holds` says applies. Empty without conditions. */
export function settledBy({ leaves, passed }: Choice, holds: (condition: Schema) => boolean): Schema[] {
  const branches = passed
    .filter((it) => it.kind === "conditional")
    .flatMap((it) => (holds(it.condition) ? [it.condition, it.whenTrue] : [it.whenFalse]))
  return branches.length > 0 ? [...leaves, ...branches] : []
}

/** Each case together with its tag, which the case's own schema need not state. */
export function branchesOf({ property, cases, fallback }: TaggedSchema): Schema[] {
  const tagged = cases.map((it) => withTag(property, it))
  return fallback ? [...tagged, fallback] : tagged
}

/**
 * Branches with constraints come first: a schema without `type` is a union of all types, but only one is
 * meant.
 */
function preferredFirst(branches: readonly Schema[], { depth }: Slot): Schema[] {
  const wantsNull = depth >= DEEP && !branches.some((it) => it.kind === "boolean")
  const rank = (it: Schema) => (it.kind === "null" ? (wantsNull ? -1 : 2) : isBareType(it) ? 1 : 0)
  return branches.toSorted((a, b) => rank(a) - rank(b))
}

/** A branch that has been taken already, by way of another schema, comes first. */
function takenFirst(branches: readonly Schema[], passed: readonly Schema[]): Schema[] {
  const isTaken = (branch: Schema): boolean => {
    const schema = dereference(branch)
    if (passed.includes(schema)) return true
    if (schema.kind === "tagged") return schema.cases.some((it) => isTaken(it.schema))
    if (schema.kind === "intersection") return schema.members.some(isTaken)
    return schema.kind === "union" && schema.branches.some(isTaken)
  }
  const taken = branches.filter(isTaken)
  return [...taken, ...branches.filter((it) => !taken.includes(it))]
}
