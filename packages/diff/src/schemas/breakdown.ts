import { ANY, dereference, not, type Schema, typesOf } from "@routewright/core"
import { both, isInBoth, pairUp, partiesOf, type Versions } from "../versions.ts"
import { branchBreakdown } from "./branches.ts"
import { areEquivalent, type Breakdown, type Context, type Difference } from "./difference.ts"
import { enumDifferences, limitDifferences } from "./keywords.ts"
import { arrayBreakdown, objectBreakdown } from "./structures.ts"

/** Compares two schemas one level deep. Neither may be a reference. */
export function breakdownOf(pair: Versions<Schema>, context: Context): Breakdown {
  const { before, after } = pair
  const either = (test: (schema: Schema) => boolean) => test(before) || test(after)
  const only = (differences: readonly Difference[]) => ({ differences, edges: [] })

  const isChoice = ({ kind }: Schema) => kind === "union" || kind === "tagged"
  const isNullableEnum = (it: Schema) =>
    it.kind === "enum" && it.values.includes(null) && it.values.length > 1
  const [oldTypes, newTypes] = [typesOf(before), typesOf(after)]
  const isRetyped = [...oldTypes].every((type) => !newTypes.has(type))

  if (before.kind === "object" && after.kind === "object") return objectBreakdown({ before, after }, context)
  if (before.kind === "array" && after.kind === "array") return arrayBreakdown({ before, after }, context)
  if (isRetyped || either(isNullableEnum)) return branchBreakdown(pair, context)
  if (before.kind === "enum" && after.kind === "enum")
    return only(enumDifferences({ before, after }, context))
  if (before.kind === "conditional" && after.kind === "conditional") {
    if (context.sameness.areSame(before.condition, after.condition)) {
      const { condition } = before
      const whenTrue = { pair: { before: before.whenTrue, after: after.whenTrue }, offer: condition }
      const whenFalse = { pair: { before: before.whenFalse, after: after.whenFalse }, offer: not(condition) }
      return { differences: [], edges: [whenTrue, whenFalse] }
    }
  }
  if (either(isCombined) && !isBranchOfOther(pair)) return memberBreakdown(pair, context)
  if (either(isChoice) || either(({ kind }) => kind === "any")) return branchBreakdown(pair, context)
  if (!either((it) => CONDITIONS[it.kind] !== undefined)) return only(limitDifferences(pair, context))
  if (areEquivalent(pair, context)) return only([])
  const risk = { demand: partiesOf(pair, context.side).receiver }
  return only([
    { code: "condition-changed", says: `has a changed ${conditionOf(after) ?? conditionOf(before)}`, risk },
  ])
}

const CONDITIONS: Partial<Record<Schema["kind"], string>> = { not: "`not`", conditional: "condition" }

function conditionOf(schema: Schema): string | undefined {
  if (schema.kind !== "unevaluated") return CONDITIONS[schema.kind]
  return schema.of === "items" ? "`unevaluatedItems`" : "`unevaluatedProperties`"
}

function isCombined({ kind }: Schema): boolean {
  return kind === "intersection" || kind === "unevaluated"
}

/** As when a schema that could not be merged becomes nullable. */
function isBranchOfOther({ before, after }: Versions<Schema>): boolean {
  return [before, after].some(
    (it) => it.kind === "union" && it.branches.some((one) => isCombined(dereference(one))),
  )
}

/** Schemas that must all be met are compared one by one. */
function memberBreakdown(pair: Versions<Schema>, context: Context): Breakdown {
  const kindOf = (schema: Schema) => dereference(schema).kind
  const pairs = pairUp(
    both(pair, membersIn),
    (a, b) => context.sameness.areSame(a, b),
    (a, b) => kindOf(a) === kindOf(b),
    (a, b) => !conditionOf(dereference(a)) && !conditionOf(dereference(b)),
  )
  const hasEdge = (it: Versions<Schema | undefined>): it is Versions<Schema> =>
    isInBoth(it) && it.before.kind !== "unevaluated"
  const differences = pairs.flatMap((at): Difference[] => {
    if (
      hasEdge(at) ||
      areEquivalent(
        pair,
        context,
        both(at, (it) => it ?? ANY),
      )
    )
      return []
    const what = conditionOf(dereference(at.after ?? at.before ?? ANY)) ?? "part in `allOf`"
    const says = `${!at.before ? "has a new" : at.after ? "has a changed" : "no longer has its"} ${what}`
    const { receiver } = partiesOf(at, context.side)
    return [{ code: "condition-changed", says, risk: receiver && { demand: receiver } }]
  })
  return { differences, edges: pairs.filter(hasEdge).map((it) => ({ pair: it })) }
}

function membersIn(written: Schema): Schema[] {
  const schema = dereference(written)
  if (schema.kind === "intersection") return schema.members.flatMap(membersIn)
  return schema.kind === "unevaluated" ? [...membersIn(schema.schema), { ...schema, schema: ANY }] : [written]
}
