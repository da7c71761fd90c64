import type { Shape } from "../../schema/library.ts"
import { mediaKindOf } from "../../wire/media-types.ts"
import { defaultExplode, delimiterOf, type Serialization } from "../../wire/styles.ts"
import { breach } from "../breach.ts"
import type { Limits } from "../options.ts"
import type { Sent } from "./convert.ts"
import { createSplitter } from "./delimited.ts"
import { nestsDeeper, parseJson, tooDeep } from "./json.ts"
import { admits, holds } from "./shapes.ts"

/** The places where values come as named pairs. A `form` is a body, urlencoded or multipart. */
export type FieldsPlace = "query" | "cookie" | "matrix" | "form"

/** Takes apart the value of one pair. Undefined where the pair counts as not sent. */
export type ValueReader = (raw: Sent, decode: (text: string) => string) => Sent | undefined

/** Whether each item or member comes as a pair of its own. */
export function explodes({
  style = "form",
  explode = defaultExplode(style),
  contentType,
}: Serialization): boolean {
  return explode && style !== "deepObject" && contentType === undefined
}

export function createValueReader(
  name: string,
  shape: Shape,
  serialization: Serialization,
  place: FieldsPlace,
  limits: Limits,
): ValueReader {
  const read =
    place === "form"
      ? createFormReader(name, shape, serialization, limits)
      : createParameterReader(name, shape, serialization, limits)
  const emptyIsAbsent =
    serialization.allowEmptyValue && !shape.some((it) => it.type === "string" && it.accepts(""))
  return (raw, decode) => {
    if (typeof raw !== "string") return raw
    return raw === "" && emptyIsAbsent ? undefined : read(raw, decode)
  }
}

type TextReader = (raw: string, decode: (text: string) => string) => Sent

/** Reads a parameter that has `content` in place of a style. */
export function createContentReader(name: string, contentType: string, limits: Limits): TextReader {
  if (mediaKindOf(contentType) !== "json") return (raw, decode) => decode(raw)
  return (raw, decode) => ({ json: parseJson(decode(raw), limits.depth, [name]), isWhole: true })
}

function createParameterReader(
  name: string,
  shape: Shape,
  serialization: Serialization,
  limits: Limits,
): TextReader {
  const { contentType } = serialization
  if (contentType === undefined) return createStyleReader(shape, serialization)
  return createContentReader(name, contentType, limits)
}

function createStyleReader(shape: Shape, serialization: Serialization): TextReader {
  const { style = "form" } = serialization
  if (style === "deepObject" || explodes(serialization)) return (raw, decode) => decode(raw)
  return createSplitter(shape, {
    delimiter: delimiterOf(style),
    explode: false,
    encoded: style !== "cookie",
  })
}

/** A style, where one is given, overrules `contentType`. With neither, objects are JSON. */
function createFormReader(
  name: string,
  shape: Shape,
  serialization: Serialization,
  limits: Limits,
): TextReader {
  const { contentType, ...styling } = serialization
  if ((styling.style ?? styling.explode) !== undefined) return createStyleReader(shape, styling)
  const isJson = contentType !== undefined && mediaKindOf(contentType) === "json"
  const mayBeText = holds(shape, "string") || holds(shape, "binary") || admits(shape, "any")
  const mayBeJson = holds(shape, "object")
  return (raw, decode) => {
    const text = decode(raw)
    if (!isJson && !(mayBeJson && /^\s*[[{]/.test(text))) return text
    const sent = textOrJson(name, text, limits)
    if (typeof sent === "string" && !mayBeText) throw breach([name], "must be valid JSON")
    return sent
  }
}

/** Text that may be JSON. The schema may also want the text itself, such as a document to store. */
export function textOrJson(name: string, text: string, limits: Limits): Sent {
  if (nestsDeeper(text, limits.depth)) throw tooDeep([name], limits.depth)
  try {
    const json: unknown = JSON.parse(text)
    return typeof json === "string" ? { json } : { json, text }
  } catch {
    return text
  }
}
