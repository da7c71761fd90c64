import { Automaton } from "./automaton.ts"
import { parsePattern } from "./parse.ts"
import { compile } from "./program.ts"
import { isSafeToBacktrack } from "./safety.ts"

export type Matcher = (text: string) => boolean

/** The native engine remembers each round of a repeated group, and runs out of stack after some millions. */
const LONGEST_NATIVE_TEXT = 100_000

/** Each may cost a step for every character of the text. */
const MOST_ROUNDS_SPELLED_OUT = 32

const matchers = new Map<string, Matcher>()

/** As `pattern.test`, but in time that grows in step with the text, unless `whyUnbounded` says otherwise. */
export function matcherFor(pattern: RegExp): Matcher {
  const key = String(pattern)
  // The copy has the native `test`, even if `linear` has replaced that of the original.
  const matcher = matchers.get(key) ?? chooseMatcher(new RegExp(pattern))
  matchers.set(key, matcher)
  return matcher
}

/** Whether the pattern could backtrack, and the linear engine can run it. */
export function needsLinearEngine(pattern: RegExp): boolean {
  const tree = parsePattern(pattern)
  return !isSafeToBacktrack(tree) && typeof compile(tree) !== "string"
}

/** The feature that can make the pattern slow on both engines, such as "a backreference". */
export function whyUnbounded(pattern: RegExp): string | undefined {
  // Generation asks this of every pattern, and few have any such feature.
  if (!/\\[1-9k]|\(\?[^:]|\{/.test(pattern.source) && !/[mvy]/.test(pattern.flags)) return undefined
  const tree = parsePattern(pattern)
  const compiled = isSafeToBacktrack(tree) ? undefined : compile(tree)
  if (typeof compiled !== "object") return compiled
  return compiled.roundsSpelledOut > MOST_ROUNDS_SPELLED_OUT
    ? `more than ${MOST_ROUNDS_SPELLED_OUT} required rounds of a group that varies in length`
    : undefined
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
