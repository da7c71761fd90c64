import {
  type BodyCodec,
  formatEvent,
  formatForm,
  formatJsonLine,
  formatScalar,
  MalformedBody,
  mediaKindOf,
  type OutgoingEvent,
} from "@routewright/typescript-common-runtime/wire"
import type { BodyWriter } from "../call.ts"
import { Faulty } from "../faulty.ts"

const CHARSET = /;\s*charset=[^;]*/i

/** fetch writes text as UTF-8, whichever charset the description names. */
export const writeText: BodyWriter = (body, type, { codec, parameter }) => {
  // No charset is added to XML, which declares its own, to a form, which has none, or to a Content-Type
  // parameter's exact value.
  const staysAsItIs = !CHARSET.test(type) && (codec || mediaKindOf(type) === "form" || type === parameter)
  return {
    type: staysAsItIs ? type : `${type.replace(CHARSET, "")}; charset=utf-8`,
    content: codec ? encodeWith(codec, body) : formatScalar(body),
  }
}

export const writeForm: BodyWriter = (body, type, { encoding }) => ({
  type,
  content: formatForm(Object(body), encoding),
})

export const writeJsonLines: BodyWriter = (body, type) => ({
  type,
  content: itemsOf(body).map(formatJsonLine).join(""),
})

export const writeEvents: BodyWriter = (body, type, { dataOnly }) => {
  const events = itemsOf<OutgoingEvent>(body).map((item) => formatEvent(dataOnly ? { data: item } : item))
  return { type, content: events.join("") }
}

function encodeWith(codec: BodyCodec, body: unknown): string {
  try {
    return codec.encode(body)
  } catch (error) {
    if (!(error instanceof MalformedBody)) throw error
    throw new Faulty([{ path: ["body", ...error.path], message: error.message }], error)
  }
}

function itemsOf<Item>(body: unknown): Item[] {
  if (!Array.isArray(body)) throw new TypeError("body must be an array of items")
  return body
}
