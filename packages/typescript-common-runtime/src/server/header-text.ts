import { Buffers } from "./buffers.ts"
import { isRecord } from "./values.ts"

const TOKEN = /^[!#$%&'*+.^`|~\w-]+$/
const FIELD_VALUE = /^[\t -~\x80-\xff]*$/

/** Whether HTTP can carry this header: its value is Latin-1, with no line break or other control character. */
export function isSendable(name: string, value: string): boolean {
  return TOKEN.test(name) && FIELD_VALUE.test(value)
}

/** As UTF-8. A lone surrogate becomes U+FFFD, where `encodeURIComponent` would throw. */
export function escapeBytes(text: string): string {
  return Buffers.from(text).toString("hex").toUpperCase().replace(/../g, "%$&")
}

/**
 * Makes an error's headers safe to send, since an invalid one would crash the framework's final error
 * handler. Characters beyond Latin-1 are percent-encoded, as in a URL, and a header that is still invalid is
 * dropped.
 */
export function sendableHeaders(headers: unknown): Readonly<Record<string, string>> {
  const entries = Object.entries(isRecord(headers) ? headers : {}).flatMap(([name, value]) => {
    const lines = [value ?? []].flat().map((line) => String(line).replace(/[\u0100-\uffff]+/g, escapeBytes))
    if (lines.length === 0 || !lines.every((line) => isSendable(name, line))) return []
    return [[name, Array.isArray(value) ? lines : lines[0]]]
  })
  return Object.fromEntries(entries)
}
