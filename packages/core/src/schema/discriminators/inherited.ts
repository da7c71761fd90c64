import type { Located } from "../../location.ts"
import { NULL, unite } from "../construct.ts"
import { standsForNull } from "../idioms/nullable.ts"
import type { RawSchema } from "../keywords/raw-schema.ts"
import { admitsNull, type Dispatch, defaultMappingOf, type Referrer, splitBranches } from "./discriminator.ts"
import { branchesOf, discriminatorOf, extendsSchema, lineageOf, mappingOf } from "./family.ts"
import { assignTags, type Variant } from "./tags.ts"

/**
 * The tagged union for a `oneOf` or `anyOf` without a discriminator, whose branches all extend a schema with
 * one.
 */
export function readInheritedDiscriminator(raw: RawSchema, referrer: Referrer): Dispatch | undefined {
  const branches = branchesOf(raw)
  if (branches.length < 2 || discriminatorOf(raw) !== undefined) return undefined
  const nulls = branches.filter((branch) => standsForNull(branch, raw))
  const { listed, others } = splitBranches(
    raw,
    branches.filter((branch) => !nulls.includes(branch)),
  )
  const parent = commonParent(raw, listed)
  const property = parent && discriminatorOf(parent)
  if (!parent || property === undefined) return undefined

  // Tags are given out among the whole family, so that each has the same meaning here as for the parent.
  const family = relativesOf(parent, listed, referrer)
  const tags = assignTags(parent, property, family)
  const isOffered = (node: Located) => listed.some((it) => extendsSchema(raw.open(node), raw.open(it.node)))
  const cases = family
    .map((variant, index) => ({ ...variant, tags: tags[index] ?? [] }))
    .filter((it) => it.tags.length > 0 && isOffered(it.node))
  const isPicked = ({ node }: Variant) => cases.some((it) => extendsSchema(raw.open(it.node), raw.open(node)))
  if (!listed.every(isPicked) || !raw.source.idioms.follows("inherited-discriminator", raw.location))
    return undefined

  const refer = (node: Located) => referrer.refer(node, referrer.family.picksBy(raw.open(node), property))
  const fallback = defaultMappingOf(parent)
  const isNullable = nulls.length > 0 || listed.some(({ node }) => admitsNull(raw.open(node)))
  const schema = unite([
    {
      kind: "tagged",
      property,
      cases: cases.map(({ node, isNamed, tags }) => ({
        tags,
        schema: isNamed ? refer(node) : referrer.read(node),
      })),
      fallback: fallback && isOffered(fallback) ? refer(fallback) : undefined,
    },
    ...others.map(referrer.read),
    ...(isNullable ? [NULL] : []),
  ])
  return { schema, isComplete: false }
}

/** The nearest schema with a discriminator that all of the variants are built on. */
function commonParent(raw: RawSchema, [first, ...rest]: readonly Variant[]): RawSchema | undefined {
  if (!first || rest.length === 0) return undefined
  return lineageOf(raw.open(first.node)).find(
    (ancestor) =>
      discriminatorOf(ancestor) !== undefined &&
      rest.every(({ node }) => extendsSchema(raw.open(node), ancestor)),
  )
}

function relativesOf(parent: RawSchema, listed: readonly Variant[], { family }: Referrer): Variant[] {
  const named = [...family.heirsOf(parent), ...mappingOf(parent).map(([, target]) => target)]
  const all = [
    ...listed,
    ...splitBranches(parent, branchesOf(parent)).listed,
    ...named.map((node) => ({ node, isNamed: true })),
  ]
  return [...new Map(all.map((it) => [it.node.value, it])).values()]
}
