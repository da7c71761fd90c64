import type { Shape } from "../../../schema/library.ts"
import { mediaKindOf } from "../../../wire/media-types.ts"
import { defaultExplode, delimiterOf, type Serialization } from "../../../wire/styles.ts"
import { breach } from "../../breach.ts"
import type { Limits } from "../../limits.ts"
import { Allowance } from "../allowance.ts"
import type { Sent } from "../convert.ts"
import { admits, holds } from "../shapes.ts"
import { createSplitter, type Splitter } from "./delimited.ts"

export interface FieldsContext {
  /** The places where values come as named pairs. A `form` is a body, urlencoded or multipart. */
  readonly place: "query" | "cookie" | "matrix" | "form"
  readonly limits: Limits
  /** False where values have no percent-encoding. */
  readonly isEncoded?: boolean
  /** Names that belong to something else, such as an API key. */
  readonly foreign?: readonly string[]
}

/** Takes apart the value of one pair. Undefined where the pair counts as not sent. */
export type ValueReader = (
  raw: string,
  decode: (text: string) => string,
  allowance: Allowance,
) => Sent | undefined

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
  context: FieldsContext,
): ValueReader {
  const read = (context.place === "form" ? createFormReader : createParameterReader)(
    name,
    shape,
    serialization,
    context,
  )
  const emptyIsAbsent =
    serialization.allowEmptyValue && !shape.some((it) => it.type === "string" && it.accepts(""))
  return emptyIsAbsent
    ? (raw, decode, allowance) => (raw === "" ? undefined : read(raw, decode, allowance))
    : read
}

/** Reads a parameter that has `content` in place of a style. */
export function createContentReader(
  name: string,
  shape: Shape,
  contentType: string,
  limits: Limits,
): Splitter {
  if (mediaKindOf(contentType) !== "json") return (raw, decode) => decode(raw)
  return (raw, decode) => ({ json: new Allowance(limits).parse(decode(raw), shape, [name]), isWhole: true })
}

function createParameterReader(
  name: string,
  shape: Shape,
  serialization: Serialization,
  context: FieldsContext,
): ValueReader {
  const { contentType } = serialization
  if (contentType === undefined) return createStyleReader(shape, serialization, context)
  return createContentReader(name, shape, contentType, context.limits)
}

function createStyleReader(
  shape: Shape,
  serialization: Serialization,
  { isEncoded = true }: FieldsContext,
): Splitter {
  const { style = "form" } = serialization
  if (style === "deepObject" || explodes(serialization)) return (raw, decode) => decode(raw)
  return createSplitter(shape, {
    delimiter: delimiterOf(style),
    explode: false,
    encoded: isEncoded && style !== "cookie",
  })
}

/** A style, where one is given, overrules `contentType`. With neither, objects are JSON. */
function createFormReader(
  name: string,
  shape: Shape,
  serialization: Serialization,
  context: FieldsContext,
): ValueReader {
  const { contentType, ...styling } = serialization
  if ((styling.style ?? styling.explode) !== undefined) return createStyleReader(shape, styling, context)
  const isJson = contentType !== undefined && mediaKindOf(contentType) === "json"
  const mayBeText = holds(shape, "string") || holds(shape, "binary") || admits(shape, "any")
  const mayBeJson = holds(shape, "object")
  if (shape.length === 0 || !(isJson || mayBeJson)) return (raw, decode) => decode(raw)
  return (raw, decode, allowance) => {
    const text = decode(raw)
    if (!isJson && !/^\s*[[{]/.test(text)) return text
    const sent = allowance.textOrJson(text, shape, [name])
    if (typeof sent === "string" && !mayBeText) throw breach([name], "must be valid JSON")
    return sent
  }
}
