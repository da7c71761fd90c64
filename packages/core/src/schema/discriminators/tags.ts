import type { Located } from "../../location.ts"
import { valuesOf } from "../idioms/enums.ts"
import type { RawSchema } from "../keywords/raw-schema.ts"
import type { TaggedCase } from "../model.ts"
import { nameOf } from "../naming.ts"
import { branchesOf, discriminatorOf, lineageOf, mappingOf } from "./family.ts"

export type Tag = TaggedCase["tags"][number]

export interface Subtype {
  /** What its reference leads to, or the branch itself if it is written in place. */
  readonly node: Located
  readonly isNamed: boolean
}

/**
 * The tag values that pick each subtype. These are the values that `mapping` gives it, the values that only
 * its own `enum` or `const` allows, and its name if `mapping` gives it none. A subtype that no value picks
 * gets an empty list.
 */
export function assignTags(raw: RawSchema, property: string, subtypes: readonly Subtype[]): Tag[][] {
  const mapping = mappingOf(raw)
  const taken = new Set(mapping.map(([tag]) => tag))
  const listings = subtypes.map(({ node }) => listedTags(raw.open(node), property, [raw.fields]))
  const listers = new Map<Tag, number>()
  for (const tag of listings.flatMap((tags) => tags ?? [])) listers.set(tag, (listers.get(tag) ?? 0) + 1)

  return subtypes.map(({ node, isNamed }, index) => {
    const listed = listings[index]
    const mapped = mapping.filter(([, target]) => target.value === node.value).map(([tag]) => tag)
    const name = isNamed && mapped.length === 0 ? nameAmong(nameOf(node.location), listed) : []
    const own = [...name, ...(listed?.filter((tag) => listers.get(tag) === 1) ?? [])].filter(
      (tag) => !taken.has(String(tag)),
    )
    for (const tag of own) taken.add(String(tag))
    return [...new Set([...mapped.map((tag) => inTypeOf(raw.open(node), property, tag, listed)), ...own])]
  })
}

function nameAmong(name: string, listed: readonly Tag[] | undefined): Tag[] {
  if (!listed || listed.includes(name)) return [name]
  return listed.filter((tag) => String(tag).toLowerCase() === name.toLowerCase())
}

/** The values that a schema allows for a property, if it lists them. */
export function listedTags(
  raw: RawSchema,
  property: string,
  path: readonly object[] = [],
): Tag[] | undefined {
  const lists = declarationsOf(raw, property).flatMap((it) => {
    const values = valuesOf(it, "const") ?? valuesOf(it, "enum")
    return values ? [values] : []
  })
  const [first] = lists
  if (first) return first.filter((tag) => lists.every((list) => list.includes(tag))).filter(isTag)

  // A union inside a union is picked by the tags of its own branches.
  const union = lineageOf(raw).find((it) => !path.includes(it.fields) && branchesOf(it).length > 0)
  if (!union) return undefined
  const isNested = discriminatorOf(union) === property
  const inner = branchesOf(union).map((branch) => {
    const target = union.open(branch).target()
    const tags = listedTags(union.open(branch), property, [...path, union.fields])
    if (!isNested || !target) return tags
    const mapped = mappingOf(union).flatMap(([tag, it]) => (it.value === target.value ? tag : []))
    return mapped.length > 0 ? mapped : (tags ?? [nameOf(target.location)])
  })
  return inner.includes(undefined) ? undefined : [...new Set(inner.flatMap((tags) => tags ?? []))]
}

/** The keys of a mapping are text, also where the property holds a number or a boolean. */
function inTypeOf(raw: RawSchema, property: string, key: string, listed: readonly Tag[] | undefined): Tag {
  const match = listed?.find((tag) => String(tag) === key)
  if (match !== undefined) return match
  const type = declarationsOf(raw, property).find((it) => it.has("type"))?.fields.type
  if (type === "boolean" && (key === "true" || key === "false")) return key === "true"
  return (type === "integer" || type === "number") && String(Number(key)) === key ? Number(key) : key
}

function declarationsOf(raw: RawSchema, property: string): RawSchema[] {
  return lineageOf(raw).flatMap((it) =>
    it.entries("properties").flatMap(([name, node]) => (name === property ? lineageOf(it.open(node)) : [])),
  )
}

function isTag(value: unknown): value is Tag {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean"
}
