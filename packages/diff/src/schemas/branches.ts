// Two schemas of which one is a union, or whose types differ, are compared branch by branch.
import {
  anyOf,
  areTaggedApart,
  areTypeDisjoint,
  constantsOf,
  dereference,
  JSON_TYPES,
  not,
  objectsOf,
  type Schema,
  typesOf,
  unstated,
  withTag,
} from "@routewright/core"
import { both, isInBoth, pairUp, partiesOf, type Versions } from "../versions.ts"
import { listed, quoted } from "../wording.ts"
import { areEquivalent, type Breakdown, type Context, type Difference } from "./difference.ts"

interface Branch {
  readonly schema: Schema
  /** With its tag, if it has one. */
  readonly whole: Schema
  readonly tag?: string | undefined
  readonly name: string | undefined
  /** Its types, sorted and joined. */
  readonly types: string
}

export function branchBreakdown(pair: Versions<Schema>, context: Context): Breakdown {
  const branches = both(pair, branchesIn)
  const pairs = match(branches, context)
  const matched = pairs.filter(isInBoth)
  const lone = {
    before: pairs.flatMap((it) => (it.after ? [] : (it.before ?? []))),
    after: pairs.flatMap((it) => (it.before ? [] : (it.after ?? []))),
  }
  const isRegrouped = matched.length < pairs.length
  if (isRegrouped && declaresAll(pair.before, pair.after) && declaresAll(pair.after, pair.before)) {
    if (areEquivalent(pair, context)) return { differences: [], links: [] }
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
  const links = matched.map((it) => ({
    pair: both(it, ({ schema }) => schema),
    offer: partiesOf(it, context.side).sender.whole,
  }))
  return { differences, links }
}

function branchesIn(written: Schema): Branch[] {
  const schema = dereference(written)
  if (schema.kind === "never") return []
  if (schema.kind === "any") return JSON_TYPES.map((type) => branchOf(unstated(type)))
  if (schema.kind === "union") return schema.branches.flatMap(branchesIn)
  if (schema.kind === "enum" && typesOf(schema).size > 1 && schema.values.includes(null)) {
    const others = <Value>(values: readonly Value[]) => values.filter((it) => it !== null)
    const exactValues = schema.exactValues && others(schema.exactValues)
    return [branchOf({ ...schema, values: others(schema.values), exactValues }), branchOf(unstated("null"))]
  }
  if (schema.kind !== "tagged") return [branchOf(written)]
  const tagged = schema.cases.flatMap((one) =>
    one.tags.map((tag) => ({
      ...branchOf(one.schema),
      tag: String(tag),
      whole: withTag(schema.property, { ...one, tags: [tag] }),
    })),
  )
  return schema.fallback ? [...tagged, branchOf(schema.fallback)] : tagged
}

function branchOf(schema: Schema): Branch {
  const name = schema.kind === "ref" ? schema.target.name : schema.title
  return { schema, whole: schema, name, types: [...typesOf(schema)].sort().join() }
}

function match(branches: Versions<Branch[]>, { sameness }: Context): Versions<Branch | undefined>[] {
  const hasSameName = (a: Branch, b: Branch) => a.name !== undefined && a.name === b.name
  const isSame = (a: Branch, b: Branch) =>
    !areTaggedApart(a.schema, b.schema) && sameness.areSame(a.schema, b.schema)
  const isAlone = (all: Branch[], { types }: Branch) =>
    all.findIndex((it) => it.types === types) === all.findLastIndex((it) => it.types === types)
  const isAloneInType = (branch: Branch) =>
    isAlone(branches.before, branch) && isAlone(branches.after, branch)
  const mayBeOne = (a: Branch, b: Branch) => a.types === b.types && !areTaggedApart(a.schema, b.schema)
  const tests: ((a: Branch, b: Branch) => boolean)[] = [
    (a, b) => a.tag !== undefined && a.tag === b.tag,
    (a, b) => hasSameName(a, b) && isSame(a, b),
    isSame,
    (a, b) => hasSameName(a, b) && !areTypeDisjoint([a.schema, b.schema]),
    (a, b) => a.types === b.types && isAloneInType(a),
    (a, b) => mayBeOne(a, b) && [a, b].every((it) => constantsOf(it.schema).size > 0),
    (a, b) => mayBeOne(a, b) && likeness(a.schema, b.schema) === 1,
    (a, b) => mayBeOne(a, b) && !(a.name && b.name) && likeness(a.schema, b.schema) >= 0.5,
  ]
  const mayMatch = (a: Branch, b: Branch) => a.tag === undefined || b.tag === undefined || a.tag === b.tag
  return pairUp(branches, ...tests.map((test) => (a: Branch, b: Branch) => mayMatch(a, b) && test(a, b)))
}

function namesIn(schema: Schema): Set<string> {
  return new Set(objectsOf(schema).flatMap((it) => [...it.properties.keys()]))
}

/** The share of their properties that two schemas have in common. */
function likeness(first: Schema, second: Schema): number {
  const [these, those] = [namesIn(first), namesIn(second)]
  const all = new Set([...these, ...those]).size
  return all === 0 ? 1 : (these.size + those.size - all) / all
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
    // Even where another branch admits its values, the receiver takes them for something else.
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
