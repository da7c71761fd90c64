import type { Input } from "../input/model.ts"
import { keysOf, type Located, type Location, pointerTo } from "../location.ts"
import { METHODS } from "../references/grammar.ts"
import { lookUp } from "../references/lookup.ts"
import type { Normalized } from "../references/normalize.ts"
import { referenceTo } from "../references/resources.ts"
import { entriesOf, type Fields, field, fieldsOf, isExtension, itemsOf } from "../values.ts"
import { linkedOperation } from "./operation-refs.ts"

/** What is left of a description after a filter. */
export interface Selection {
  /** The operations and path items to leave out, and the tags and links that would reveal them. */
  readonly omitted: ReadonlySet<unknown>
  /** For each list of tag names, the names to leave out of it. */
  readonly omittedItems: ReadonlyMap<unknown, ReadonlySet<unknown>>
  /** The pointers of the components that are used without a reference. */
  readonly components: readonly string[]
}

export function selectionOf(normalized: Normalized, input: Input): Selection {
  const { description, kinds, finder } = normalized
  const { root } = description
  const kept = [...input.operations, ...input.webhooks]
  const places = new Set(kept.map(({ location }) => referenceTo(location)))
  const omitted = new Set<unknown>()
  const dropped: Fields[] = []
  const chainOf = (node: Located): Located[] => {
    const { $ref } = fieldsOf(node.value)
    return typeof $ref === "string" ? [node, ...chainOf(description.resolve($ref))] : [node]
  }

  /** Omits a path item's filtered-out operations. Returns whether any is left. */
  function sift(item: Located): boolean {
    const operations = chainOf(item).flatMap((it) => [
      ...entriesOf(it).filter(([key]) => METHODS.includes(key)),
      ...entriesOf(field(it, "additionalOperations")),
    ])
    const gone = operations.filter(([, written]) => {
      const operation = chainOf(written).at(-1) ?? written
      if (places.has(referenceTo(operation.location))) return false
      dropped.push(fieldsOf(operation.value))
      return omitted.add(written.value)
    })
    return gone.length < operations.length
  }

  for (const section of ["paths", "webhooks", "x-webhooks"].map((key) => field(root, key))) {
    // Unless it is read as intended, `x-webhooks` holds no operations that a filter could keep.
    if (!kinds.has(section.value)) omitted.add(section.value)
    else {
      for (const [key, item] of entriesOf(section)) {
        if (!(section.value === root.value.paths && isExtension(key)) && !sift(item)) omitted.add(item.value)
      }
    }
  }

  const tags = new Set<unknown>(dropped.flatMap(({ tags }) => tags))
  for (const tag of kept.flatMap((it) => it.tags)) tags.delete(tag)
  for (const { value } of itemsOf(field(root, "tags"))) if (tags.has(fieldsOf(value).name)) omitted.add(value)
  const omittedItems = new Map<unknown, ReadonlySet<unknown>>()
  for (const { value } of itemsOf(field(root, "x-tagGroups"))) {
    const group = fieldsOf(value)
    if (!Array.isArray(group.tags)) continue
    if (group.tags.every((it) => tags.has(it))) omitted.add(group)
    omittedItems.set(group.tags, tags)
  }

  const ids = new Set(dropped.flatMap(({ operationId }) => operationId ?? []))
  for (const written of normalized.responseLinks) {
    const { value, location } = chainOf(written).at(-1) ?? written
    const link = { value: fieldsOf(value), location }
    const { operationId, operationRef } = link.value
    const target =
      linkedOperation(link, finder) ??
      (typeof operationRef === "string" && lookUp(finder.entry, operationRef.replace(/^[^#]*#/, "")))
    if (ids.has(operationId ?? {}) || (target && omitted.has(target.value))) omitted.add(written.value)
  }

  const isComponent = ({ uri, pointer }: Location) =>
    uri === root.location.uri && keysOf(pointer).length === 3
  const schemes = [
    ...input.securitySchemes.map(({ name }) => name),
    ...itemsOf(field(root, "security")).flatMap(({ value }) => Object.keys(fieldsOf(value))),
  ]
  return {
    omitted,
    omittedItems,
    components: [
      ...input.schemas.flatMap(({ location }) => (isComponent(location) ? location.pointer : [])),
      ...schemes.map((name) => pointerTo("components", "securitySchemes", name)),
    ],
  }
}
