import {
  delimiterOf,
  parseBoolean,
  parseNumber,
  type Serialization,
} from "@routewright/typescript-common-runtime/wire"
import type { FieldTypes, TextType } from "../descriptor.ts"
import { Unreadable } from "./unreadable.ts"

/** One piece of text as its type. No style defines nesting, so a list or object within one is JSON. */
export function parseText(text: string, type: TextType = "string"): unknown {
  if (type === "string") return text
  if (type === "any") return parseLoosely(text)
  if (text === "" || text === "null") return null
  if (type !== "number" && type !== "boolean") return parseJson(text)
  const value = type === "number" ? parseNumber(text) : parseBoolean(text)
  if (value === undefined) throw Unreadable.because(`must be a ${type}`)
  return value
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // The parser's own message quotes the text.
    throw Unreadable.because("must be JSON")
  }
}

export function parseLoosely(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** A header's value in its style. */
export function parseHeader(text: string, type: TextType, { style, explode }: Serialization): unknown {
  if (typeof type === "string") return parseText(text, type)
  const items = text === "" ? [] : text.split(delimiterOf(style)).map((item) => item.trim())
  return parseItems(explode && !isList(type) ? items.flatMap((item) => item.split(/=(.*)/s, 2)) : items, type)
}

/** The items of a list, or an object's names and values in turn. */
export function parseItems(items: readonly string[], type: TextType): object {
  if (isList(type)) return items.map((item) => parseText(item, type[0]))
  if (items.length % 2 === 1) throw Unreadable.because("must be pairs of names and values")
  const members = items.flatMap((name, index) =>
    index % 2 === 0 ? [[name, parseText(items[index + 1] ?? "", typeWithin(type, name))]] : [],
  )
  return Object.fromEntries(members)
}

/** The type of an item or a member. */
export function typeWithin(type: TextType, key: string): TextType {
  if (typeof type === "string") return type === "string" ? type : "any"
  return isList(type) ? type[0] : (type[Object.hasOwn(type, key) ? key : "*"] ?? "string")
}

export function isList(type: TextType): type is Exclude<TextType, string | FieldTypes> {
  return Array.isArray(type)
}
