// Which property of an object each node belongs to.
import { type Alternative, alternativesOf, nodeOf, propertyOf } from "./alternatives.ts"
import type { XmlLayout } from "./layout.ts"
import type { XmlNode } from "./parse.ts"
import { keyOf } from "./untyped.ts"

/** The name and form of a node that a layout describes. */
interface Claim {
  readonly alternative: Alternative
  readonly name: string
}

interface PropertyClaim extends Claim {
  readonly key: string
}

const claimsByObject = new WeakMap<Alternative, ReadonlyMap<string, readonly PropertyClaim[]>>()
const expectedByObject = new WeakMap<Alternative, readonly (readonly [string, XmlLayout])[]>()

/**
 * Whether an alternative describes a node. `inherited` is the name to expect if the alternative has none;
 * without either, any name matches.
 */
export function isNodeOf(node: XmlNode, alternative: Alternative, inherited: string | undefined): boolean {
  const kind = nodeOf(alternative)
  if (kind === "text" || kind === "cdata") return node.kind === "text"
  const { name = inherited ?? node.name, namespace } = alternative
  if (node.kind !== (kind === "attribute" ? kind : "element") || node.name !== name) return false
  // A prefix that the description binds to no namespace can stand for any.
  return namespace === undefined
    ? node.isAtHome || alternative.prefix !== undefined
    : namespace === node.namespace
}

export function keyFor(node: XmlNode, object: Alternative): string | undefined {
  return propertyClaimsOf(object)
    .get(node.name)
    ?.find((claim) => isNodeOf(node, claim.alternative, claim.name))?.key
}

/**
 * The properties to fill in or count as missing if they are absent: required ones, and nullable attributes.
 */
export function expectedIn(object: Alternative): readonly (readonly [key: string, layout: XmlLayout])[] {
  const { properties = {}, required = [] } = object
  const expected =
    expectedByObject.get(object) ??
    Object.entries(properties).filter(
      ([key, layout]) => required.includes(key) || isNullableAttribute(layout),
    )
  expectedByObject.set(object, expected)
  return expected
}

/**
 * The key for a node that no property claims. It never equals a property's key, which would let the node pass
 * for that property.
 */
export function undeclaredKey(node: XmlNode, object: Alternative): string {
  let key = keyOf(node)
  while (propertyOf(object, key) !== undefined) key = `<${key}>`
  return key
}

/** The alternatives that an element's discriminator leaves, so that the others need not be tried. */
export function byTag(places: readonly Alternative[], { nodes = [] }: XmlNode): readonly Alternative[] {
  const first = places.find((it) => it.tag)
  if (!first || places.length === 1) return places
  const textFor = (object: Alternative) =>
    nodes.find((it) => keyFor(it, object) === object.tag?.property)?.text
  const text = textFor(first)
  const chosen = places.filter((it) =>
    it.tag?.values.some((value) => String(value) === (text ?? textFor(it))),
  )
  const untagged = places.filter((it) => !it.tag)
  return chosen.length > 0 ? chosen : untagged.length > 0 ? untagged : [first]
}

/** An object's property claims by local name, which is empty for text. Claims with a namespace come first. */
function propertyClaimsOf(object: Alternative): ReadonlyMap<string, readonly PropertyClaim[]> {
  const known = claimsByObject.get(object)
  if (known) return known
  const all = Object.entries(object.properties ?? {})
    .flatMap(([key, layout]) => claimsOf(layout, key, new Set([object])).map((claim) => ({ ...claim, key })))
    .sort(
      (a, b) => Number(b.alternative.namespace !== undefined) - Number(a.alternative.namespace !== undefined),
    )
  const claims = new Map<string, PropertyClaim[]>()
  for (const claim of all) claims.set(claim.name, [...(claims.get(claim.name) ?? []), claim])
  claimsByObject.set(object, claims)
  return claims
}

/**
 * The nodes that a layout describes. A list or an object without an element of its own has those of its
 * parts.
 */
function claimsOf(layout: XmlLayout, inherited: string, visited: Set<Alternative>): Claim[] {
  return placesOf(layout).flatMap((alternative): Claim[] => {
    const node = nodeOf(alternative)
    if (node === "text" || node === "cdata") return [{ alternative, name: "" }]
    if (!isSpread(alternative)) return [{ alternative, name: alternative.name ?? inherited }]
    if (visited.has(alternative)) return []
    visited.add(alternative)
    if (alternative.type === "object") {
      return Object.entries(alternative.properties ?? {}).flatMap(([key, it]) => claimsOf(it, key, visited))
    }
    const items = [...(alternative.prefixItems ?? []), alternative.items ?? "any"]
    return items.flatMap((item) => [
      ...claimsOf(item, inherited, visited),
      // A list in a list always has an element.
      ...placesOf(item)
        .filter((it) => it.type === "array")
        .map((it) => ({ alternative: it, name: it.name ?? inherited })),
    ])
  })
}

/** Whether a list or an object has no element of its own, so that its parts are children of its parent's. */
export function isSpread(alternative: Alternative): boolean {
  return nodeOf(alternative) === "none" && (alternative.type === "array" || alternative.type === "object")
}

/**
 * A layout's alternatives without null, which has no node of its own: it is written at the node of another.
 */
export function placesOf(layout: XmlLayout): readonly Alternative[] {
  const all = alternativesOf(layout)
  return all.length > 1 && all.some((it) => it.type !== "null") ? all.filter((it) => it.type !== "null") : all
}

export function isNullable(layout: XmlLayout): boolean {
  return alternativesOf(layout).some((it) => it.type === "null")
}

export function isNullableAttribute(layout: XmlLayout): boolean {
  return isNullable(layout) && placesOf(layout).some((it) => nodeOf(it) === "attribute")
}
