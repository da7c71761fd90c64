// A body that the user's own parser has read before the router got to it.
import { Buffers } from "../../buffers.ts"
import type { Exchange, Parsed } from "../../exchange.ts"
import { isRecord } from "../../values.ts"
import { Allowance } from "../allowance.ts"
import { isRounded } from "../big-integers.ts"
import type { Pair } from "../pairs.ts"
import type { BodyFormat } from "./formats.ts"

/** Checks a body that a parser has already turned into a value or text. Raw bytes do not come here. */
export function fromParsed(exchange: Exchange, format: BodyFormat, contentType: string): unknown {
  const { kind, mediaType, codec, check, shape } = format.media
  const { body } = exchange.parsed
  if (body === undefined) throw unusable(mediaType, "has left no result")
  const allowance = new Allowance(format.limits)
  switch (kind) {
    case "json":
      if (isRawText(body, exchange)) return format.fromText(body)
      allowance.admit(body)
      if (isRounded(body, shape())) throw unusable(mediaType, "has rounded a large integer in it")
      return check(body)
    case "bytes":
      if (isRawText(body, exchange)) return format.fromBytes(Buffers.from(body), contentType)
      break
    case "form":
    case "multipart":
      if (hasFiles(exchange.parsed)) throw unusable(mediaType, "has kept its files")
      if (!isRecord(body)) break
      allowance.admit(body)
      return format.fromPlainPairs(pairsOf(body), allowance)
  }
  if (typeof body !== "string" || kind === "bytes" || kind === "multipart")
    throw unusable(mediaType, "has parsed it as something else")
  return codec ? format.fromBytes(Buffers.from(body), "text/plain; charset=utf-8") : format.fromText(body)
}

/** Whether a string is the raw body, as a text parser leaves it, and not a JSON string that was parsed. */
function isRawText(body: unknown, exchange: Exchange): body is string {
  if (typeof body !== "string") return false
  const length = exchange.header("content-length")
  const isComparable = length !== undefined && exchange.header("content-encoding") === undefined
  return isComparable ? Buffers.byteLength(body) === Number(length) : /^\s*[[{]/.test(body)
}

function hasFiles({ file, files }: Parsed): boolean {
  return file !== undefined || (isRecord(files) && Object.keys(files).length > 0)
}

/**
 * Turns a parsed form back into name-value pairs, whether or not the parser has nested names with brackets.
 */
function pairsOf(form: Record<string, unknown>): Pair[] {
  const pairs: Pair[] = []
  const add = (name: string, value: unknown): void => {
    if (Array.isArray(value) && !value.some(isRecord)) for (const item of value) add(name, item)
    else if (isRecord(value))
      for (const [key, member] of Object.entries(value)) add(`${name}[${key}]`, member)
    else if (value !== undefined) pairs.push([name, String(value ?? "")])
  }
  for (const [name, value] of Object.entries(form)) add(name, value)
  return pairs
}

/** A fault in the app's set-up, so not a `Breach`. */
function unusable(mediaType: string, reason: string): Error {
  return new Error(
    `earlier middleware has read the ${mediaType} body and ${reason}. ` +
      "Let the router read it: mount the router first, or keep that middleware off this route.",
  )
}
