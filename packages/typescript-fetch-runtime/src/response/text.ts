import { parseBoolean, parseNumber } from "@routewright/typescript-common-runtime/wire"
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

/** A header's value in the simple style. */
export function parseHeader(text: string, type: TextType, explode = false): unknown {
  if (typeof type === "string") return parseText(text, type)
  const items = text === "" ? [] : text.split(",").map((item) => item.trim())
  if (isList(type)) return items.map((item) => parseText(item, type[0]))

  const flat = explode ? items.flatMap((item) => item.split(/=(.*)/s, 2)) : items
  if (flat.length % 2 === 1) throw Unreadable.because("must be pairs of names and values")
  const members = flat.flatMap((name, index) =>
    index % 2 === 0 ? [[name, parseText(flat[index + 1] ?? "", typeOfField(type, name))]] : [],
  )
  return Object.fromEntries(members)
}

/** The fields of a form or multipart body. */
export function parseFields(fields: Iterable<[string, string | Blob]>, types: TextType = {}): object {
  const values = new Map<string, unknown>()
  for (const [name, field] of fields) {
    const type = typeOfField(types, name)
    const itemType = isList(type) ? type[0] : type
    const value = typeof field === "string" ? Unreadable.at([name], () => parseText(field, itemType)) : field
    const earlier = values.get(name)
    if (!isList(type)) values.set(name, value)
    else if (Array.isArray(earlier)) earlier.push(value)
    else values.set(name, [value])
  }
  return Object.fromEntries(values)
}

function typeOfField(type: TextType, name: string): TextType {
  if (typeof type === "string" || isList(type)) return "string"
  return type[Object.hasOwn(type, name) ? name : "*"] ?? "string"
}

function isList(type: TextType): type is Exclude<TextType, string | FieldTypes> {
  return Array.isArray(type)
}
