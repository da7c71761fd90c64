import type { Contents, Placement, XmlLayout, XmlLayoutFields, XmlType } from "./layout.ts"

/** One form that a value can take: a layout with its references, unions and intersections resolved. */
export interface Alternative extends Placement, Contents {
  readonly type: XmlType
}

/** Intersections of unions multiply, so the number is capped. The schema still validates whatever is read. */
const MOST_ALTERNATIVES = 1024

const known = new Map<XmlType, readonly Alternative[]>()
const worked = new WeakMap<XmlLayoutFields, readonly Alternative[]>()

/** The same layout always gives the same objects, so they can serve as keys. */
export function alternativesOf(layout: XmlLayout): readonly Alternative[] {
  if (typeof layout === "function") return alternativesOf(layout())
  if (typeof layout === "string") {
    if (!known.has(layout)) known.set(layout, [{ type: layout }])
    return known.get(layout) ?? []
  }
  if (!worked.has(layout)) {
    // Ends the recursion for a layout that contains itself.
    worked.set(layout, [])
    worked.set(layout, workOut(layout))
  }
  return worked.get(layout) ?? []
}

export function nodeOf({ node, type }: Alternative): NonNullable<Placement["node"]> {
  return node ?? (type === "array" ? "none" : "element")
}

export function propertyOf({ properties }: Alternative, key: string): XmlLayout | undefined {
  return properties && Object.hasOwn(properties, key) ? properties[key] : undefined
}

export function itemOf({ prefixItems, items }: Alternative, index: number): XmlLayout {
  return prefixItems?.[index] ?? items ?? "any"
}

function workOut({ ref, anyOf, allOf = [], ...own }: XmlLayoutFields): readonly Alternative[] {
  const isObject = own.properties || own.additionalProperties || own.required
  const type = own.type ?? (isObject ? "object" : own.items || own.prefixItems ? "array" : "any")
  const members = [...(ref ? [ref] : []), ...allOf].map(alternativesOf)
  if (anyOf) members.push([...new Set(anyOf.flatMap(alternativesOf))])
  return members.reduce<readonly Alternative[]>(
    (all, next) => all.flatMap((a) => next.flatMap((b) => merge(a, b) ?? [])).slice(0, MOST_ALTERNATIVES),
    [{ ...own, type }],
  )
}

/** Undefined where no value can be both. */
function merge(a: Alternative, b: Alternative): Alternative | undefined {
  if (a.type !== b.type && a.type !== "any" && b.type !== "any") return undefined
  // An attribute does not take the element name of the schema that it refers to.
  const named = a.node === "attribute" && b.node !== "attribute" ? {} : b
  const { name, namespace, prefix }: Placement = named
  const keys = Object.keys({ ...b.properties, ...a.properties })
  return {
    type: a.type === "any" ? b.type : a.type,
    node: a.node ?? b.node,
    name: a.name ?? name,
    namespace: a.namespace ?? namespace,
    prefix: a.prefix ?? prefix,
    trim: a.trim ?? b.trim,
    big: a.big ?? b.big,
    values: a.values ?? b.values,
    properties: Object.fromEntries(
      keys.map((key) => [key, both(propertyOf(a, key), propertyOf(b, key)) ?? "any"]),
    ),
    required: [...(a.required ?? []), ...(b.required ?? [])],
    additionalProperties: both(a.additionalProperties, b.additionalProperties),
    prefixItems: a.prefixItems ?? b.prefixItems,
    items: both(a.items, b.items),
    tag: a.tag ?? b.tag,
  }
}

function both(a: XmlLayout | undefined, b: XmlLayout | undefined): XmlLayout | undefined {
  return a && b && a !== b ? { allOf: [a, b] } : (a ?? b)
}
