import type { Shape } from "../../../schema/library.ts"
import { writeKey } from "../../../schema/values/value-type.ts"
import { delimiterOf, type Serialization, type Serializations } from "../../../wire/styles.ts"
import { breach } from "../../breach.ts"
import type { Limits } from "../../limits.ts"
import { parseSegment } from "../../routing/segment.ts"
import { getOwn, isRecord } from "../../values.ts"
import { convert, type Sent } from "../convert.ts"
import { createSplitter } from "../fields/delimited.ts"
import { createFieldsReader } from "../fields/reader.ts"
import { createContentReader } from "../fields/values.ts"
import { decodePercent, splitPairs } from "../pairs.ts"
import { propertyOf } from "../shapes.ts"
import type { Decoder } from "./decoder.ts"

type Read = (raw: string) => unknown

export function variablesIn(path: string): string[] {
  return path.split("/").flatMap((segment) => parseSegment(segment).names)
}

export function createPathDecoder(
  path: string,
  parameters: Shape,
  styles: Serializations | undefined,
  limits: Limits,
): Decoder {
  const variables = variablesIn(path).map((name, index) => {
    const read = createVariableReader(name, propertyOf(parameters, name), getOwn(styles, name) ?? {}, limits)
    return { name, index, read }
  })
  return (_exchange, values) => {
    const result = {}
    for (const { name, index, read } of variables) writeKey(result, name, read(values[index] ?? ""))
    return result
  }
}

function createVariableReader(
  name: string,
  shape: Shape,
  serialization: Serialization,
  limits: Limits,
): Read {
  const { contentType, style, explode = false } = serialization
  if (style === "matrix") return createMatrixReader(name, shape, explode, limits)

  const path = [name]
  const decode = (piece: string) => decodePercent(piece, path)
  if (!contentType && style !== "label" && shape.length === 1 && shape[0]?.type === "string") return decode
  const plainly = contentType
    ? createContentReader(name, shape, contentType, limits)
    : createSplitter(shape, { delimiter: delimiterOf(style), explode, encoded: true })
  if (style !== "label") return (raw) => convert(plainly(raw, decode), shape)

  const byDots = createSplitter(shape, { delimiter: ".", explode, encoded: true })
  const takeApart = (text: string): Sent => (!explode && /,|%2C/i.test(text) ? plainly : byDots)(text, decode)
  return (raw) => {
    if (!raw.startsWith(".")) throw breach(path, 'must begin with "."')
    return convert(takeApart(raw.slice(1)), shape)
  }
}

/** A matrix variable is a small query of its own, with `;` before each pair. */
function createMatrixReader(name: string, shape: Shape, explode: boolean, limits: Limits): Read {
  const wrapper: Shape = [
    { type: "object", names: [name], open: false, property: () => shape, accepts: () => true },
  ]
  const { read } = createFieldsReader(wrapper, { [name]: { explode } }, { place: "matrix", limits })
  return (raw) => {
    const fields =
      raw.startsWith(";") &&
      read(
        splitPairs(raw, ";", (key) => decodePercent(key, [name])),
        decodePercent,
      )
    const value = isRecord(fields) ? getOwn(fields, name) : undefined
    if (value === undefined) throw breach([name], `must be in the matrix style, as in ";${name}=value"`)
    return value
  }
}
