// What the XML Objects of a schema, and of those that it stands for, say about its node.
import { dereference, type ObjectSchema, type Schema, type Xml } from "@routewright/core"
import type { XmlLayoutFields } from "@routewright/typescript-common-runtime/xml"

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"

/** The XML Object of a schema or, field by field, of what it refers to or merely makes nullable. */
export function xmlOf(schema: Schema): Xml {
  const chain = new Set([schema])
  for (const current of chain) {
    const others = current.kind === "union" ? current.branches.filter((it) => it.kind !== "null") : []
    if (current.kind === "ref") chain.add(current.target.schema)
    else if (others[0] && others.length === 1) chain.add(others[0])
  }
  const fieldOf = <Key extends keyof Xml>(key: Key) =>
    [...chain].find((it) => it.xml?.[key] !== undefined)?.xml?.[key]
  return { name: fieldOf("name"), namespace: fieldOf("namespace"), nodeType: fieldOf("nodeType") }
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

/** Properties that would all take one name from the schema they refer to. They keep their own instead. */
export function clashesIn({ properties }: ObjectSchema): Set<string> {
  const keysByName = new Map<string, string[]>()
  for (const [key, property] of properties) {
    const isList = dereference(property).kind === "array"
    const { name = key, namespace = "", nodeType = isList ? "none" : "element" } = xmlOf(property)
    const expanded = `${nodeType} ${namespace} ${name}`
    if (nodeType !== "none") keysByName.set(expanded, [...(keysByName.get(expanded) ?? []), key])
  }
  const shared = [...keysByName.values()].filter((keys) => keys.length > 1).flat()
  return new Set(shared.filter((key) => properties.get(key)?.xml?.name === undefined))
}
