import {
  delimiterOf,
  mediaKindOf,
  parseBoolean,
  parseNumber,
  type Serialization,
} from "@routewright/typescript-common-runtime/wire"
import type { Exactness, FieldTypes, TextType } from "../../descriptor.ts"
import { Faulty } from "../../faulty.ts"
import { parseJson } from "../body.ts"
import { exactNumber, parseExactly } from "../exact-json.ts"

/** Gives text the types that a descriptor names. */
export class TextParser {
  readonly #isExact: boolean

  constructor(isExact: boolean) {
    this.#isExact = isExact
  }

  /** One piece of text as its type. No style defines nesting, so a list or object within one is JSON. */
  text(text: string, type: TextType = "string"): unknown {
    if (type === "string") return text
    if (type === "any") return this.loosely(text)
    if (text === "" || text === "null") return null
    if (type !== "number" && type !== "boolean") return this.json(text)
    const value = type === "number" ? parseNumber(text) : parseBoolean(text)
    if (value === undefined) throw Faulty.because(`must be a ${type}`)
    return type === "number" && this.#isExact ? exactNumber(text) : value
  }

  json(text: string): unknown {
    return parseJson(text, this.#isExact ? parseExactly : undefined)
  }

  /** JSON if it parses, and otherwise the text. */
  loosely(text: string): unknown {
    try {
      return this.json(text)
    } catch {
      return text
    }
  }
}

export function parserFor({ exact = false }: Exactness): TextParser {
  return new TextParser(exact)
}

/** A header's value in its style, or as its `content`. */
export function parseHeader(
  text: string,
  type: TextType,
  { style, explode, contentType = "" }: Serialization,
  exactness: Exactness,
): unknown {
  const parser = parserFor(exactness)
  if (mediaKindOf(contentType) === "json") return parser.json(text)
  if (typeof type === "string") return parser.text(text, type)
  const items = text === "" ? [] : text.split(delimiterOf(style)).map((item) => item.trim())
  return parseItems(
    explode && !isList(type) ? items.flatMap((item) => item.split(/=(.*)/s, 2)) : items,
    type,
    parser,
  )
}

/** The items of a list, or an object's names and values in turn. */
export function parseItems(items: readonly string[], type: TextType, parser: TextParser): object {
  if (isList(type)) return items.map((item) => parser.text(item, type[0]))
  if (items.length % 2 === 1) throw Faulty.because("must be pairs of names and values")
  const members = items.flatMap((name, index) =>
    index % 2 === 0 ? [[name, parser.text(items[index + 1] ?? "", typeWithin(type, name))]] : [],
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
