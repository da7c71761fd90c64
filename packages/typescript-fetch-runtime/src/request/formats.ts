import {
  formatEvent,
  formatForm,
  formatJsonLine,
  formatScalar,
  type OutgoingEvent,
} from "@routewright/typescript-common-runtime/wire"
import type { BodyWriter } from "../call.ts"

const CHARSET = /;\s*charset=[^;]*/i

/** fetch writes text as UTF-8, whichever charset the description names. A codec's XML says so itself. */
export const writeText: BodyWriter = (body, type, { codec }) => ({
  type: codec && !CHARSET.test(type) ? type : `${type.replace(CHARSET, "")}; charset=utf-8`,
  content: codec ? codec.encode(body) : formatScalar(body),
})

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

function itemsOf<Item>(body: unknown): Item[] {
  if (!Array.isArray(body)) throw new TypeError("body must be an array of items")
  return body
}
