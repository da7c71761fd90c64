import type { Shape } from "../../../schema/library.ts"
import { writeKey } from "../../../schema/values/value-type.ts"
import { delimiterOf, type Serializations } from "../../../wire/styles.ts"
import type { Limits } from "../../limits.ts"
import { getOwn } from "../../values.ts"
import { convert } from "../convert.ts"
import { createSplitter } from "../fields/delimited.ts"
import { createContentReader } from "../fields/values.ts"
import { namesOf, propertyOf } from "../shapes.ts"
import type { Decoder } from "./decoder.ts"

export function createHeadersDecoder(
  parameters: Shape,
  styles: Serializations | undefined,
  limits: Limits,
): Decoder {
  const headers = namesOf(parameters).map((name) => {
    const shape = propertyOf(parameters, name)
    const { contentType, style, explode = false } = getOwn(styles, name) ?? {}
    const takeApart = contentType
      ? createContentReader(name, shape, contentType, limits)
      : createSplitter(shape, { delimiter: delimiterOf(style), explode, encoded: false })
    return { name, shape, takeApart }
  })
  const trim = (piece: string) => piece.trim()
  return (exchange) => {
    const result = {}
    for (const { name, shape, takeApart } of headers) {
      const raw = exchange.header(name)
      if (raw !== undefined) writeKey(result, name, convert(takeApart(raw, trim), shape))
    }
    return result
  }
}
