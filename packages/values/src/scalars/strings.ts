import type { StringSchema } from "@routewright/core"
import { LONGEST_TEXT, textMatching } from "./patterns.ts"
import { textCalled, textInFormat, word } from "./plausible.ts"
import type { Random } from "./random.ts"

const USUAL_LENGTH = 8
const MOST_CUTS = 30

/** Last resorts, for schemas that exclude ordinary text, as with `not`. */
const ODD_TEXTS = [
  "not valid!",
  "!",
  "0",
  "A",
  "a",
  "a b",
  "\u00e9",
  "a<>\"'/\\,;:*?|#%&@=.b",
  "a\nb",
  "a\0b",
]

/** Texts that may fit all of `schemas`, the most plausible first. */
export function* strings(schemas: readonly StringSchema[], name: string, random: Random): Generator<string> {
  const min = Math.max(0, ...schemas.map((it) => it.minLength ?? 0))
  const max = Math.min(...schemas.map((it) => it.maxLength ?? Infinity))
  if (min > Math.min(max, LONGEST_TEXT)) return
  const sized = (text: string) => text.slice(0, max).padEnd(min, "x")

  const formats = schemas.flatMap((it) => [...(it.formats ?? []), it.declaredFormat ?? []].flat())
  const formatted = formats.flatMap((format) => textInFormat(format, random) ?? [])
  for (const text of formatted) yield* resized(text, min, max)
  if (formats.includes("byte")) yield "A".repeat(Math.ceil(Math.max(min, Math.min(max - 3, 4)) / 4) * 4)
  if (schemas.some((it) => /\bjson\b/.test(it.contentMediaType ?? ""))) yield "{}"
  const called = textCalled(name, random)
  if (called !== undefined) yield* resized(called, min, max)
  yield sized(word(random))

  const length = Math.min(Math.max(min, USUAL_LENGTH), max)
  const patterns = schemas.flatMap((it) => it.patterns ?? [])
  for (const pattern of patterns) {
    for (const isMixed of [false, true]) {
      for (const share of [4, Infinity, 0])
        yield sized(textMatching(pattern, { length, share, isMixed }, random))
    }
  }
  const pieces = patterns.map((it) => textMatching(it, { length: 0, share: 0, isMixed: false }, random))
  for (const piece of pieces) {
    for (const other of [...formatted, ...pieces].filter((it) => it !== piece))
      yield* spliced(piece, other).map(sized)
  }
  yield sized(`${word(random)}${random.between(1, 9999)}`)
  for (const text of ODD_TEXTS) yield text.slice(0, max).padEnd(min, text.at(-1))
  yield ""
}

/**
 * Variants of a text with a length from `min` to `max`. URLs and hosts stay within reserved domains, so that
 * none becomes a real host.
 */
function resized(text: string, min: number, max: number): string[] {
  let forms = [text.padEnd(min, "x")]
  if (text.startsWith("https:")) forms = [text, "http://a.test/", "urn:a:b"].map((it) => it.padEnd(min, "x"))
  else if (text.endsWith("example.com"))
    forms = [text, text.includes("@") ? "a@b.test" : "a.test"].map((it) => it.padStart(min, "x"))
  else if (/:\d\dZ$/.test(text)) {
    const time = text.slice(0, -1)
    forms = [text, `${`${time}.000`.padEnd(min - 1, "0")}Z`, `${time}+00:00`, time]
  }
  return forms.filter((it) => it.length >= min && it.length <= max)
}

/**
 * Joins two texts, for a pattern that fixes only the start or the end while a format or another pattern fixes
 * the rest.
 */
function spliced(piece: string, other: string): string[] {
  const cuts = Array.from({ length: Math.min(other.length, MOST_CUTS) + 1 }, (_, count) => count)
  return cuts.flatMap((cut) => [other.slice(0, other.length - cut) + piece, piece + other.slice(cut)])
}
