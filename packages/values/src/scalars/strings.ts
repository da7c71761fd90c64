import type { StringSchema } from "@routewright/core"
import { LONGEST_TEXT, textMatching } from "./patterns.ts"
import { textCalled, textInFormat, word } from "./plausible.ts"
import type { Random } from "./random.ts"

const USUAL_LENGTH = 8

/** For where the usual ones are ruled out, as by `not`. */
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

  for (const format of schemas.flatMap((it) => [...(it.formats ?? []), it.declaredFormat ?? []].flat())) {
    const text = textInFormat(format, random)
    if (text === undefined) continue
    yield sized(text)
    if (format === "byte")
      yield text.slice(0, max - (max % 4) || text.length).padEnd(Math.ceil(min / 4) * 4, "A")
  }
  if (schemas.some((it) => /\bjson\b/.test(it.contentMediaType ?? ""))) yield "{}"
  const called = textCalled(name, random)
  if (called !== undefined && called.length <= max) yield sized(called)
  yield sized(word(random))

  const length = Math.min(Math.max(min, USUAL_LENGTH), max)
  for (const pattern of schemas.flatMap((it) => it.patterns ?? [])) {
    for (const isMixed of [false, true]) {
      for (const share of [4, Infinity, 0])
        yield sized(textMatching(pattern, { length, share, isMixed }, random))
    }
  }
  yield sized(`${word(random)}${random.between(1, 9999)}`)
  for (const text of ODD_TEXTS) yield text.slice(0, max).padEnd(min, text.at(-1))
  yield ""
}
