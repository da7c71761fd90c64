import { formatHeader } from "../../wire/headers.ts"
import { Breach } from "../breach.ts"
import type { ResponseContract } from "../descriptor.ts"
import { isSendable } from "../header-text.ts"
import { createVerify } from "../media.ts"
import { admits, namesOf, propertyOf } from "../request/shapes.ts"
import type { Tools } from "../tools.ts"
import { asJson, getOwn, isRecord } from "../values.ts"
import type { HeaderMap } from "./outgoing.ts"

export type HeadersWriter = (given: object | undefined) => HeaderMap

const SET_COOKIE = "set-cookie"

/** The headers in which HTTP itself expects its own form of a date. */
const HTTP_DATES = ["date", "expires", "last-modified", "retry-after", "sunset"]

export function createHeadersWriter(
  { headers, styles }: ResponseContract,
  validate: boolean,
  tools: Tools,
): HeadersWriter {
  const verify = createVerify(headers, "header", validate, tools)
  const shape = headers ? tools.library.shape(headers) : []
  const names = namesOf(shape)
  const describesOneCookie = names.includes(SET_COOKIE) && !admits(propertyOf(shape, SET_COOKIE), "array")

  // Under a schema, a Date is written as JSON would have it. That stays so only where the schema insists.
  const withHttpDate = (name: string, value: unknown): unknown => {
    if (!(value instanceof Date) || !HTTP_DATES.includes(name)) return value
    const text = value.toUTCString()
    return propertyOf(shape, name).some((it) => it.accepts(text)) ? text : value
  }

  const checkDeclared = (values: Map<string, unknown>) => {
    const declared = Object.fromEntries([...values].filter(([name]) => names.includes(name)))
    const cookies = declared[SET_COOKIE]
    if (describesOneCookie && Array.isArray(cookies)) {
      for (const cookie of cookies.slice(1)) verify({ ...declared, [SET_COOKIE]: cookie })
      declared[SET_COOKIE] = cookies[0]
    }
    const checked = verify(declared).value
    for (const [name, value] of Object.entries(isRecord(checked) ? checked : {})) {
      if (name !== SET_COOKIE && value !== undefined) values.set(name, value)
    }
  }

  const write = (given: object): HeaderMap => {
    const values = new Map<string, unknown>()
    for (const [name, value] of Object.entries(given)) {
      if (value !== undefined) values.set(name.toLowerCase(), withHttpDate(name.toLowerCase(), value))
    }
    if (names.length > 0) checkDeclared(values)
    const lines: HeaderMap = new Map()
    for (const [name, raw] of values) {
      const value = raw instanceof Date ? raw : asJson(raw)
      const line = (item: unknown) => safeLine(name, formatHeader(item, getOwn(styles, name)))
      if (value !== null && value !== undefined)
        lines.set(name, name === SET_COOKIE ? [value].flat().map(line) : line(value))
    }
    return lines
  }

  // Most replies have no headers, and whether that is allowed does not change.
  let needsNone = false
  return (given) => {
    if (given !== undefined) return write(given)
    if (needsNone) return new Map()
    const lines = write({})
    needsNone = lines.size === 0 && (names.length === 0 || tools.report === undefined)
    return lines
  }
}

/** Checked before anything is written, so that a line break gives a clean error and never a split response. */
export function safeLine(name: string, value: string): string {
  if (isSendable(name, value)) return value
  const message = "must have a valid name, and no line break or other character that HTTP forbids"
  throw new Breach([{ in: "header", path: [name], message }])
}
