// Works out the name, namespace and node type of a schema's XML node, following references.
import type { ObjectSchema, Schema, Xml } from "@routewright/core"
import type { XmlLayoutFields } from "@routewright/typescript-common-runtime/xml"

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"

/** A schema, followed by the schemas that it refers to or only makes nullable. */
function chainOf(schema: Schema): Schema[] {
  const chain = new Set([schema])
  for (const current of chain) {
    const others = current.kind === "union" ? current.branches.filter((it) => it.kind !== "null") : []
    if (current.kind === "ref") chain.add(current.target.schema)
    else if (others[0] && others.length === 1) chain.add(others[0])
  }
  return [...chain]
}

/** Each field comes from the first schema of the chain that has it. */
export function xmlOf(schema: Schema): Xml {
  const all = chainOf(schema).flatMap((it) => it.xml ?? [])
  const fieldOf = <Key extends keyof Xml>(key: Key) => all.find((it) => it[key] !== undefined)?.[key]
  return {
    name: fieldOf("name"),
    namespace: fieldOf("namespace"),
    prefix: fieldOf("prefix"),
    nodeType: fieldOf("nodeType"),
  }
}

/** The schema of a list's items, if the list has no wrapper element. */
export function itemsSpreadBy(schema: Schema): Schema | undefined {
  const last = chainOf(schema).at(-1)
  return last?.kind === "array" && (xmlOf(schema).nodeType ?? "none") === "none" ? last.items : undefined
}

/**
 * Descriptions often give a prefix's namespace once, on an outer element, or write the prefix into the name.
 * Documents are read by namespace, so each node needs its own.
 */
export function placementOf(xml: Xml, namespaces: ReadonlyMap<string, string>): XmlLayoutFields {
  const [, written, name = xml.name] = /^([^:]+):([^:]+)$/.exec(xml.name ?? "") ?? []
  const prefix = xml.prefix || written
  const namespace = xml.namespace ?? (prefix === "xml" ? XML_NAMESPACE : prefix && namespaces.get(prefix))
  return {
    ...(xml.nodeType && { node: xml.nodeType }),
    ...(name && { name }),
    ...(namespace && { namespace }),
    ...(prefix && { prefix }),
  }
}

/** The properties whose XML names would clash because they take them from the schemas that they refer to. */
export function clashesIn({ properties }: ObjectSchema): Set<string> {
  const keysByName = new Map<string, string[]>()
  const borrowing = new Set<string>()
  for (const [key, property] of properties) {
    const items = itemsSpreadBy(property)
    const { name = key, namespace = "", nodeType = "element" } = xmlOf(items ?? property)
    if (nodeType !== "element" && nodeType !== "attribute") continue
    const expanded = `${nodeType} ${namespace} ${name}`
    keysByName.set(expanded, [...(keysByName.get(expanded) ?? []), key])
    if (name !== key && (items || property.xml?.name === undefined)) borrowing.add(key)
  }
  const shared = [...keysByName.values()].filter((keys) => keys.length > 1).flat()
  return new Set(shared.filter((key) => borrowing.has(key)))
}
