import { Automaton } from "./automaton.ts"
import { parsePattern } from "./parse.ts"
import { compile } from "./program.ts"
import { isSafeToBacktrack } from "./safety.ts"

export type Matcher = (text: string) => boolean

/** The native engine keeps a step for each round of a group, and throws once millions have piled up. */
const LONGEST_NATIVE_TEXT = 100_000

const matchers = new Map<string, Matcher>()

/** As `pattern.test`, but in time that grows in step with the text, unless `whyUnbounded` says otherwise. */
export function matcherFor(pattern: RegExp): Matcher {
  const key = String(pattern)
  const matcher = matchers.get(key) ?? chooseMatcher(pattern)
  matchers.set(key, matcher)
  return matcher
}

/** What keeps both engines from bounding the pattern's time, in words that complete "it has". */
export function whyUnbounded(pattern: RegExp): string | undefined {
  // Generation asks this of every pattern, and few have any such feature.
  if (!/\\[1-9k]|\(\?[^:]|\{/.test(pattern.source) && !/[mvy]/.test(pattern.flags)) return undefined
  const tree = parsePattern(pattern)
  const compiled = isSafeToBacktrack(tree) ? undefined : compile(tree)
  return typeof compiled === "string" ? compiled : undefined
}

/** Undefined for a pattern that no automaton can run. */
export function linearMatcher(pattern: RegExp): Matcher | undefined {
  const compiled = compile(parsePattern(pattern))
  if (typeof compiled === "string") return undefined
  const main = new Automaton(compiled.main, pattern.unicode)
  const looks = compiled.looks.map(
    ({ program, bit }) => [new Automaton(program, pattern.unicode), bit] as const,
  )
  return (text) => {
    const marks = looks.length > 0 ? new Int32Array(text.length + 1) : undefined
    for (const [look, bit] of looks) look.scan(text, marks, bit)
    return main.scan(text, marks)
  }
}

function chooseMatcher(pattern: RegExp): Matcher {
  // Unlike `test`, `search` keeps no position between calls.
  const native: Matcher =
    pattern.global || pattern.sticky ? (text) => text.search(pattern) >= 0 : (text) => pattern.test(text)
  if (!isSafeToBacktrack(parsePattern(pattern))) return linearMatcher(pattern) ?? native

  let forLongText: Matcher | undefined
  return (text) => {
    if (text.length <= LONGEST_NATIVE_TEXT) return native(text)
    forLongText ??= linearMatcher(pattern) ?? native
    return forLongText(text)
  }
}
