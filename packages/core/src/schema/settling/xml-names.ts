import type { NamedSchema, Schema } from "../model.ts"

/**
 * From 3.2 a reference has no node of its own, so an element is named by its component and not by the property
 * that refers to it. This writes those names down, so that one rule serves all versions.
 */
export function nameXmlNodes(components: readonly NamedSchema[], schemas: Iterable<Schema>): void {
  for (const schema of schemas) {
    if (schema.kind !== "object") continue
    for (const [name, property] of schema.properties) {
      if (property.kind === "ref" && property.xml?.nodeType) property.xml = { name, ...property.xml }
    }
  }
  for (const { name, schema } of components) {
    const isTransparent = schema.kind === "ref" || schema.kind === "array"
    const { nodeType = isTransparent ? "none" : "element" } = schema.xml ?? {}
    if (nodeType !== "none" && !Object.isFrozen(schema)) schema.xml = { name, ...schema.xml }
  }
}
