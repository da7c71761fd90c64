import type { Located } from "../../location.ts"
import { NULL, unite } from "../construct.ts"
import { isNullable, standsForNull } from "../idioms/nullable.ts"
import { ASSERTIONS, type RawSchema } from "../keywords/raw-schema.ts"
import { admitsNull, type Dispatch, defaultMappingOf, type Referrer, splitBranches } from "./discriminator.ts"
import { branchesOf, discriminatorOf, extendsSchema, lineageOf, mappingOf } from "./family.ts"
import { assignTags, listedTags, type Subtype, type Tag } from "./tags.ts"

/** A schema that tags pick. */
type Case = Subtype & { readonly tags: readonly Tag[] }

/**
 * The tagged union for a `oneOf` or `anyOf` without a discriminator, whose branches all extend a schema with
 * one.
 */
export function readInheritedDiscriminator(raw: RawSchema, referrer: Referrer): Dispatch | undefined {
  if (branchesOf(raw).length < 2 || discriminatorOf(raw) !== undefined) return undefined
  const { offered, others, admitsNulls } = alternativesOf(raw)
  const parent = commonParent(raw, offered)
  const property = parent && discriminatorOf(parent)
  if (!parent || property === undefined) return undefined
  const cases = casesOf(offered, parent, property, referrer)
  if (!cases || !raw.source.idioms.follows("inherited-discriminator", raw.location)) return undefined

  const schemaOf = ({ node, isNamed }: Subtype) =>
    isNamed ? referrer.refer(node, referrer.family.picksBy(raw.open(node), property)) : referrer.read(node)
  const fallback = cases.find((it) => it.node.value === defaultMappingOf(parent)?.value)
  const schema = unite([
    {
      kind: "tagged",
      property,
      cases: cases.filter((it) => it.tags.length > 0).map((it) => ({ tags: it.tags, schema: schemaOf(it) })),
      fallback: fallback && schemaOf(fallback),
    },
    ...others.map(referrer.read),
    ...(admitsNulls ? [NULL] : []),
  ])
  return { schema, isComplete: false }
}

/** The branches of a union. Aliases, an `allOf` of one member and nested unions are looked through. */
function alternativesOf(union: RawSchema): { offered: Subtype[]; others: Located[]; admitsNulls: boolean } {
  const found = { offered: [] as Subtype[], others: [] as Located[], admitsNulls: false }
  const seen = new Set<unknown>([union.fields])

  function add(node: Located, isNamed: boolean): void {
    const raw = union.open(node)
    if (seen.has(node.value)) return
    seen.add(node.value)
    found.admitsNulls ||= isNullable(raw)
    const said = Object.keys(raw.fields).filter(
      (it) => it === "$ref" || (ASSERTIONS.has(it) && it !== "type"),
    )
    const target = raw.target()
    const members = raw.children("allOf")
    const [only] = said.length === 1 && (raw.fields.type ?? "object") === "object" ? said : []
    if (standsForNull(node, union)) found.admitsNulls = true
    else if (only === "$ref" && target) add(target, true)
    else if (only === "allOf" && members.length === 1 && !isNamed) add(members[0] as Located, false)
    else if (only === "oneOf" || only === "anyOf") for (const branch of branchesOf(raw)) add(branch, false)
    else if (splitBranches(union, [node]).others.length > 0) found.others.push(node)
    else {
      found.offered.push({ node, isNamed })
      found.admitsNulls ||= admitsNull(raw)
    }
  }

  for (const branch of branchesOf(union)) add(branch, false)
  return found
}

/** The nearest schema with a discriminator that all of the subtypes are built on. */
function commonParent(raw: RawSchema, [first, ...rest]: readonly Subtype[]): RawSchema | undefined {
  if (!first || rest.length === 0) return undefined
  return lineageOf(raw.open(first.node)).find(
    (ancestor) =>
      discriminatorOf(ancestor) !== undefined &&
      rest.every(({ node }) => extendsSchema(raw.open(node), ancestor)),
  )
}

/** What is offered and all that extends it, with their tags. Undefined unless a tag picks each offered schema. */
function casesOf(
  offered: readonly Subtype[],
  parent: RawSchema,
  property: string,
  { family }: Referrer,
): Case[] | undefined {
  // Tags are given out among the whole family, so that each has the same meaning here as for the parent.
  const named = [...family.heirsOf(parent), ...mappingOf(parent).map(([, target]) => target)]
  const all = [
    ...offered.filter((it) => it.isNamed),
    ...splitBranches(parent, branchesOf(parent)).listed,
    ...named.map((node) => ({ node, isNamed: true })),
  ]
  const members = [...new Map(all.map((it) => [it.node.value, it])).values()]
  const tags = assignTags(parent, property, members)
  const relatives = members.map((member, index): Case => ({ ...member, tags: tags[index] ?? [] }))

  /** A branch that is written in place has the tags of the child that it extends, or else those that it lists. */
  function inPlace(branch: Subtype): Case {
    const own = parent.open(branch.node)
    const [child] = lineageOf(own).flatMap(({ fields }) => relatives.filter((it) => it.node.value === fields))
    const listed = listedTags(own, property)
    const inherited = child?.tags.filter((tag) => listed?.includes(tag) ?? true) ?? []
    return { ...branch, tags: inherited.length > 0 ? inherited : (listed ?? []) }
  }

  const byBranch = offered.map((branch) =>
    branch.isNamed
      ? relatives.filter((it) => extendsSchema(parent.open(it.node), parent.open(branch.node)))
      : [inPlace(branch)],
  )
  const cases = [...new Set(byBranch.flat())]
  const taken = cases.flatMap((it) => it.tags)
  const isClear = byBranch.every((own) => own.some((it) => it.tags.length > 0))
  return isClear && new Set(taken).size === taken.length ? cases : undefined
}
