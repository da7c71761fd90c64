import {
  bracketKeys,
  charsetOf,
  defaultExplode,
  delimiterOf,
  isStyled,
  mediaKindOf,
  type Serialization,
  serializationOf,
} from "@routewright/typescript-common-runtime/wire"
import type { BodyReader } from "../../call.ts"
import type { Media, TextType } from "../../descriptor.ts"
import { Faulty } from "../../faulty.ts"
import { contentTypeOf, readAll } from "../body.ts"
import { decodeField, decodeText } from "../decode.ts"
import { isList, parseItems, parserFor, type TextParser, typeWithin } from "./text-parser.ts"

type Decode = (text: string) => string
type Container = Record<string, unknown>

const MOST_KEYS = 200

export const readForm: BodyReader = async (incoming, media) => {
  const charset = charsetOf(contentTypeOf(incoming))
  return parseForm(decodeText(await readAll(incoming), charset), media, charset)
}

/** The value of an `application/x-www-form-urlencoded` body. */
function parseForm(text: string, media: Media, charset: string | undefined): object {
  const decodeRun = (run: string) =>
    decodeField(
      Uint8Array.from(run.split("%").slice(1), (hex) => Number.parseInt(hex, 16)),
      charset,
    )
  const decode: Decode = (piece) => piece.replaceAll("+", " ").replace(/(?:%[\da-f]{2})+/gi, decodeRun)
  const fields = text
    .split("&")
    .filter((field) => field !== "")
    .map((field) => {
      const [name = "", value = ""] = field.split(/=(.*)/s)
      return [decode(name), value] as const
    })
  return parseFields(fields, media, decode)
}

/** The object that fields stand for. A value is decoded only after its style has split it. */
export function parseFields(
  fields: Iterable<readonly [string, string | Blob]>,
  media: Media,
  decode: Decode = String,
): object {
  const { as: types = {}, encoding = {} } = media
  const parser = parserFor(media)
  const owners = new Map(
    Object.entries(encoding)
      .filter(([, how]) => isStyled(how) && layoutOf(how) === "exploded")
      .flatMap(([name]) => namesIn(typeWithin(types, name)).map((member) => [member, name])),
  )
  const declared = new Set(namesIn(types))

  const result: Container = {}
  for (const [name, field] of fields) {
    const owner = declared.has(name) ? undefined : owners.get(name)
    const path = owner !== undefined ? [owner, name] : declared.has(name) ? [name] : pathOf(name)
    const how = path.length === 1 ? serializationOf(encoding, name) : {}
    Faulty.at(path, () =>
      place(result, path, types, (type) =>
        typeof field === "string"
          ? parseField(field, type, how, decode, parser)
          : isList(type)
            ? [field]
            : field,
      ),
    )
  }
  return result
}

function namesIn(type: TextType): string[] {
  return typeof type === "string" || isList(type) ? [] : Object.keys(type)
}

function layoutOf({ style = "form", explode = defaultExplode(style) }: Serialization) {
  return style === "deepObject" ? "brackets" : explode ? "exploded" : "delimited"
}

function pathOf(name: string): string[] {
  const start = name.indexOf("[")
  const keys = start > 0 && bracketKeys(name.slice(start), MOST_KEYS)
  if (!keys) return [name]
  // `a[]` is one more item of `a`, as `a` itself is.
  return [name.slice(0, start), ...(keys.at(-1) === "" ? keys.slice(0, -1) : keys)]
}

/** For a list it gives the items that this field adds. */
function parseField(
  raw: string,
  type: TextType,
  how: Serialization,
  decode: Decode,
  parser: TextParser,
): unknown {
  if (typeof type !== "string" && layoutOf(how) === "delimited") {
    const delimiter = delimiterOf(how.style)
    if (raw === "") return parseItems([], type, parser)
    return parseItems(
      delimiter === "," ? raw.split(",").map(decode) : decode(raw).split(delimiter),
      type,
      parser,
    )
  }
  if (how.onePart) return parser.json(decode(raw))
  const itemType = isList(type) ? type[0] : type
  const isJson = how.contentType !== undefined && mediaKindOf(how.contentType) === "json"
  const text = decode(raw)
  const value = !isJson
    ? parser.text(text, itemType)
    : itemType === "string"
      ? parseQuoted(text, parser)
      : parser.json(text)
  return isList(type) ? [value] : value
}

/** A string that is declared as JSON comes in quotes, unless it is itself a JSON document. */
function parseQuoted(text: string, parser: TextParser): unknown {
  const value = parser.loosely(text)
  return typeof value === "string" || value === null ? value : text
}

/** Puts a value at `path`, making the objects and lists on the way. */
function place(parent: Container, path: string[], outer: TextType, read: (type: TextType) => unknown): void {
  const [key = "", ...rest] = path
  // An index may only extend a list by one, so `a[999999]` cannot allocate a huge one.
  if (Array.isArray(parent) && !(/^(0|[1-9]\d*)$/.test(key) && Number(key) <= parent.length)) {
    throw Faulty.because("must have indexes that count from 0 without a gap")
  }
  const type = typeWithin(outer, key)
  const earlier = Object.hasOwn(parent, key) ? parent[key] : undefined
  // Assignment would take `__proto__` for the prototype.
  const set = (value: unknown) =>
    Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true })

  if (rest.length > 0) {
    const isListed = isList(type) || (typeof type === "string" && rest[0] === "0")
    const child = earlier ?? (isListed ? [] : {})
    if (typeof child !== "object") throw Faulty.because("must not be both a value and an object")
    set(child)
    place(child as Container, rest, type, read)
    return
  }
  const value = read(type)
  if (!isList(type) || !Array.isArray(earlier) || !Array.isArray(value)) set(value)
  else for (const item of value) earlier.push(item)
}
