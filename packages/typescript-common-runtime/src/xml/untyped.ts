// Nodes that no layout describes.
import { writeKey } from "../schema/values/value-type.ts"
import type { XmlNode } from "./parse.ts"

/** Text, or an object in which a repeated element is a list. */
export function readUntyped(node: XmlNode): unknown {
  if (node.isNil) return null
  if (!node.nodes) return node.text
  const value: Record<string, unknown> = {}
  for (const part of node.nodes) if (!isBlankText(part)) addRepeatable(value, keyOf(part), readUntyped(part))
  if (node.text.trim() !== "") value[TEXT_KEY] = node.text
  return value
}

const TEXT_KEY = "#text"

export function keyOf({ kind, name, prefix, namespace, isAtHome }: XmlNode): string {
  if (kind === "text") return TEXT_KEY
  const expanded = isAtHome ? name : prefix ? `${prefix}:${name}` : `{${namespace}}${name}`
  return kind === "attribute" ? `@${expanded}` : expanded
}

/**
 * Sets a key, or collects its values in a list if it repeats. `readUntyped` never returns a list, so one here
 * is a repeat.
 */
export function addRepeatable(object: Record<string, unknown>, key: string, value: unknown): void {
  if (!Object.hasOwn(object, key)) writeKey(object, key, value)
  else if (Array.isArray(object[key])) object[key].push(value)
  else writeKey(object, key, [object[key], value])
}

export function isBlankText({ kind, text }: XmlNode): boolean {
  return kind === "text" && text.trim() === ""
}
