import type { Located } from "../../location.ts"
import { fieldsOf, textOf } from "../../values.ts"
import { NULL, unite } from "../construct.ts"
import { isNullable } from "../idioms/nullable.ts"
import type { RawSchema } from "../keywords/raw-schema.ts"
import type { Read } from "../keywords/read-types.ts"
import type { Schema, TaggedCase } from "../model.ts"
import { branchesOf, discriminatorOf, extendsSchema, type Family, lineageOf, mappingOf } from "./family.ts"
import { assignTags, listedTags, type Subtype } from "./tags.ts"

export interface Referrer {
  readonly family: Family
  readonly read: Read
  /**
   * A reference to `target`. With `asBase` it means only the target's own keywords, without its
   * discriminator.
   */
  refer(target: Located, asBase: boolean): Schema
}

export interface Dispatch {
  readonly schema: Schema
  /**
   * Whether every case extends the schema with the discriminator, whose other keywords then need no second
   * check.
   */
  readonly isComplete: boolean
}

/**
 * The tagged union that a schema's discriminator describes. Undefined if it has none, or none that can be
 * used.
 */
export function readDiscriminator(raw: RawSchema, referrer: Referrer): Dispatch | undefined {
  const property = discriminatorOf(raw)
  if (property === undefined) return undefined
  return branchesOf(raw).length > 0
    ? overBranches(raw, property, referrer)
    : overHeirs(raw, property, referrer)
}

function overBranches(raw: RawSchema, property: string, referrer: Referrer): Dispatch | undefined {
  const { listed, others } = splitBranches(raw, branchesOf(raw))
  const mapped = mappingOf(raw).map(([, node]) => ({ node, isNamed: true }))
  const subtypes = [...new Map([...listed, ...mapped].map((it) => [it.node.value, it])).values()]
  const fallback = defaultMappingOf(raw)

  const tags = assignTags(raw, property, subtypes)
  if (
    subtypes.length === 0 ||
    subtypes.some((it, index) => tags[index]?.length === 0 && it.node.value !== fallback?.value)
  ) {
    const message = `Not every branch has a value of \`${property}\` that picks it, so the discriminator is ignored.`
    raw.warn(
      "unusable-discriminator",
      "discriminator",
      message,
      "Refer to each branch by `$ref` and add a `mapping`, or give each a `const`.",
    )
    return undefined
  }

  const schemaOf = ({ node, isNamed }: Subtype) =>
    isNamed ? referrer.refer(node, node.value === raw.fields) : referrer.read(node)
  const cases = subtypes.map((subtype, index) => ({ tags: tags[index] ?? [], schema: schemaOf(subtype) }))
  const nulls = subtypes.some(({ node }) => admitsNull(raw.open(node))) ? [NULL] : []
  return {
    schema: unite([tagged(raw, property, cases, referrer), ...others.map(referrer.read), ...nulls]),
    isComplete: others.length === 0 && subtypes.every(({ node }) => extendsSchema(raw.open(node), raw)),
  }
}

function overHeirs(raw: RawSchema, property: string, referrer: Referrer): Dispatch | undefined {
  const heirs = referrer.family.heirsOf(raw)
  if (heirs.length === 0) {
    if (mappingOf(raw).some(([, target]) => !extendsSchema(raw, raw.open(target))) && !raw.has("allOf")) {
      const message =
        "The schemas in this discriminator's `mapping` do not extend it, so the discriminator is ignored."
      raw.warn(
        "unusable-discriminator",
        "discriminator",
        message,
        "List them under `oneOf`, or name this schema in their `allOf`.",
      )
    }
    return undefined
  }

  const self = { value: raw.fields, location: raw.location }
  const nodes = [...heirs, self]
  const tags = assignTags(
    raw,
    property,
    nodes.map((node) => ({ node, isNamed: true })),
  )
  // Values that the parent lists and no child claims are the parent's own.
  const claimed = new Set(tags.flat())
  tags.at(-1)?.push(...(listedTags(raw, property)?.filter((tag) => !claimed.has(tag)) ?? []))

  const cases = nodes.map((node, index) => ({
    tags: tags[index] ?? [],
    schema: referrer.refer(node, referrer.family.picksBy(raw.open(node), property)),
  }))
  const isNullListed = declaredTypes(raw).some((types) => types.includes("null"))
  return {
    schema: unite([tagged(raw, property, cases, referrer), ...(isNullListed ? [NULL] : [])]),
    isComplete: true,
  }
}

function tagged(raw: RawSchema, property: string, cases: readonly TaggedCase[], referrer: Referrer): Schema {
  const fallback = defaultMappingOf(raw)
  return {
    kind: "tagged",
    property,
    cases: cases.filter((it) => it.tags.length > 0),
    fallback: fallback && referrer.refer(fallback, fallback.value === raw.fields),
  }
}

/** Separates the branches that a tag can pick from the others, such as strings, which cannot be objects. */
export function splitBranches(
  raw: RawSchema,
  branches: readonly Located[],
): { listed: Subtype[]; others: Located[] } {
  const others = branches.filter((branch) =>
    declaredTypes(raw.open(branch)).some((types) => !types.includes("object")),
  )
  const listed = branches
    .filter((branch) => !others.includes(branch))
    .map((branch) => subtypeOf(raw.open(branch), branch))
  return { listed, others }
}

function subtypeOf(raw: RawSchema, branch: Located): Subtype {
  const addsToTarget = ["properties", "required", "allOf"].some((keyword) => raw.has(keyword))
  const target = addsToTarget ? undefined : raw.target()
  return { node: target ?? branch, isNamed: target !== undefined }
}

export function defaultMappingOf({ fields: { discriminator }, source }: RawSchema): Located | undefined {
  const reference = fieldsOf(discriminator).defaultMapping
  return typeof reference === "string" ? source.description.resolve(reference) : undefined
}

/** The `type` of a schema and of each that it extends, each as a list. */
function declaredTypes(raw: RawSchema): string[][] {
  return lineageOf(raw).flatMap(({ fields: { type } }) =>
    type === undefined ? [] : [[type].flat().map((name) => textOf(name) ?? "null")],
  )
}

export function admitsNull(raw: RawSchema): boolean {
  if (isNullable(raw)) return true
  if (raw.source.description.version === "3.0") return false
  const types = declaredTypes(raw)
  return types.length > 0 && types.every((list) => list.includes("null"))
}
