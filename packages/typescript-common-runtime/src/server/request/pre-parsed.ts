// A body that the user's own parser has read before the router got to it.
import type { IncomingMessage } from "node:http"
import type { Parsed } from "../exchange.ts"
import { isRecord } from "../values.ts"
import type { Pair } from "./pairs.ts"

export function wasRead(req: IncomingMessage): boolean {
  return req.readableEnded || req.readableDidRead
}

/** Whether a string is the body's own text, as from a text parser, and not a string that JSON held. */
export function isRawText(body: unknown, req: IncomingMessage): body is string {
  if (typeof body !== "string") return false
  const length = req.headers["content-length"]
  const isComparable = length !== undefined && req.headers["content-encoding"] === undefined
  return isComparable ? Buffer.byteLength(body) === Number(length) : /^\s*[[{]/.test(body)
}

export function hasFiles({ file, files }: Parsed): boolean {
  return file !== undefined || (isRecord(files) && Object.keys(files).length > 0)
}

/** The pairs that a parsed form came from, whether or not the parser nested their brackets. */
export function pairsOf(form: Record<string, unknown>): Pair[] {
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
export function unusable(mediaType: string, reason: string): Error {
  return new Error(
    `earlier middleware has read the ${mediaType} body and ${reason}. ` +
      "Let the router read it: mount the router first, or keep that middleware off this route.",
  )
}
