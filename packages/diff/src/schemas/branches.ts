// Two schemas of which one is a union, or whose types differ, are compared branch by branch.
import {
  anyOf,
  areTypeDisjoint,
  constantsOf,
  dereference,
  not,
  type Schema,
  typesOf,
} from "@routewright/core"
import { both, isInBoth, partiesOf, type Versions } from "../versions.ts"
import { listed, quoted } from "../wording.ts"
import { type Branch, matchBranches, namesIn } from "./branch-matching.ts"
import { areEquivalent, type Breakdown, type Context, type Difference } from "./difference.ts"

export function branchBreakdown(pair: Versions<Schema>, context: Context): Breakdown {
  const pairs = matchBranches(pair, context)
  const matched = pairs.filter(isInBoth)
  const lone = {
    before: pairs.flatMap((it) => (it.after ? [] : (it.before ?? []))),
    after: pairs.flatMap((it) => (it.before ? [] : (it.after ?? []))),
  }
  const isRegrouped = matched.length < pairs.length
  if (isRegrouped && declaresAll(pair.before, pair.after) && declaresAll(pair.after, pair.before)) {
    if (areEquivalent(pair, context)) return { differences: [], edges: [] }
  }

  const hasOwnType = (branch: Branch, others: Schema) =>
    [...typesOf(branch.schema)].every((type) => !typesOf(others).has(type))
  const retyped = {
    before: lone.before.filter((it) => hasOwnType(it, pair.after)),
    after: lone.after.filter((it) => hasOwnType(it, pair.before)),
  }
  const differences = [
    ...typeDifferences(pair, retyped, context),
    ...(["before", "after"] as const).flatMap((version) =>
      lone[version]
        .filter((it) => !retyped[version].includes(it))
        .flatMap((it) => branchDifferences(pair, it, version, context)),
    ),
    ...choiceDifferences(pair, context),
  ]
  const edges = matched.map((it) => ({
    pair: both(it, ({ schema }) => schema),
    offer: partiesOf(it, context.side).sender.whole,
  }))
  return { differences, edges }
}

function declaresAll(schema: Schema, of: Schema): boolean {
  const declared = namesIn(schema)
  return [...namesIn(of)].every((name) => declared.has(name))
}

function typeDifferences(
  pair: Versions<Schema>,
  retyped: Versions<Branch[]>,
  { side }: Context,
): Difference[] {
  const { before, after } = both(retyped, (all) => listed([...new Set(all.flatMap(typeNamesOf))], "or"))
  if (!before && !after) return []
  const offer = anyOf(partiesOf(retyped, side).sender.map((it) => it.whole))
  const says = !before
    ? `may now be ${after}`
    : !after
      ? `may no longer be ${before}`
      : `is now ${after}, and no longer ${before}`
  return [{ code: "type-changed", says, risk: { offer, demand: partiesOf(pair, side).receiver } }]
}

const TYPE_NAMES = {
  object: "an object",
  array: "an array",
  string: "a string",
  number: "a number",
  boolean: "a boolean",
  null: "null",
  binary: "binary data",
}

function typeNamesOf({ schema }: Branch): string[] {
  const content = dereference(schema)
  if (content.kind === "number" && content.integer) return ["an integer"]
  return [...typesOf(content)].map((type) => TYPE_NAMES[type])
}

function branchDifferences(
  pair: Versions<Schema>,
  branch: Branch,
  version: keyof Versions<unknown>,
  { side, inclusion }: Context,
): Difference[] {
  const other = pair[version === "before" ? "after" : "before"]
  const { sender, receiver } = partiesOf(pair, side)
  const isExclusive = receiver.kind === "union" && receiver.exclusive
  const addsNothing = declaresAll(other, branch.schema)
  if (addsNothing && !isExclusive && inclusion.literal.admitsAll(other, branch.whole)) return []

  const [constant] = constantsOf(branch.schema)
  const name = branch.tag ?? branch.name ?? constant?.join(": ")
  const which =
    name === undefined ? `a branch for ${listed(typeNamesOf(branch), "or")}` : `the branch ${quoted(name)}`
  const about = {
    code: version === "after" ? "branch-added" : "branch-removed",
    says: `${version === "after" ? "now has" : "no longer has"} ${which}`,
    at: { before: undefined, after: undefined, [version]: branch.schema },
  }
  if (pair[version] === sender) {
    // Even if another branch admits its values, the receiver would take them for something else.
    return [
      {
        ...about,
        risk: { offer: branch.whole, demand: receiver },
        mildest: addsNothing ? "compatible" : "possible",
      },
    ]
  }
  // A value that fits one branch of a `oneOf` is refused once it fits a second.
  return [{ ...about, risk: isExclusive ? { demand: not(branch.whole) } : undefined }]
}

/** Such as from `anyOf` to `oneOf`. */
function choiceDifferences(pair: Versions<Schema>, context: Context): Difference[] {
  const { before, after } = both(pair, choiceOf)
  if (!before || !after || before === after || areEquivalent(pair, context)) return []
  const risk = { demand: partiesOf(pair, context.side).receiver }
  return [{ code: "choice-changed", says: `now picks its branch by ${after} in place of ${before}`, risk }]
}

/** Undefined where the type of a value is enough to pick the branch. */
function choiceOf(written: Schema): string | undefined {
  const schema = dereference(written)
  if (schema.kind === "tagged") return `the discriminator ${quoted(schema.property)}`
  if (schema.kind !== "union") return undefined
  if (areTypeDisjoint(schema.branches)) return schema.branches.map(choiceOf).find(Boolean)
  return schema.exclusive ? "`oneOf`" : "`anyOf`"
}
