import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { linear as asLinear } from "./linear.ts"
import { linearMatcher, matcherFor, needsLinearEngine, whyUnbounded } from "./matcher.ts"
import { parsePattern } from "./parse.ts"
import { isSafeToBacktrack } from "./safety.ts"

const ATOMS =
  String.raw`a a b b c - é 😀 . \s \S \w \W \d \n \. [ab] [^a] [a-c\d] [^\s] [^] [] [\]] \x61 \u0062 \cJ
  \0 \uD83D\uDE00 \uD83D \u{61} \p{L} \P{Lu} \141 \8 \c \k { ] \-`.split(/\s+/)
const QUANTIFIERS = [
  "*",
  "+",
  "?",
  "*?",
  "+?",
  "{2}",
  "{0,3}",
  "{1,2}",
  "{2,}",
  "{0}",
  "{1,3}?",
  "{0,11}",
  "{2,12}",
]
const LETTERS = [..."aaabbbcAB1 -.\n\u2028\u00a0é😀{]\\k\0", "\ud83d", "\ude00"]

const { pattern: sources } = fc.letrec((tie) => ({
  pattern: fc.array(tie("sequence"), { minLength: 1, maxLength: 2 }).map((it) => it.join("|")),
  sequence: fc.array(tie("term"), { maxLength: 4 }).map((it) => it.join("")),
  term: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: fc.constantFrom(...ATOMS), weight: 4 },
    { arbitrary: fc.constantFrom("^", "$", "\\b", "\\B"), weight: 1 },
    {
      arbitrary: fc
        .tuple(fc.oneof(fc.constantFrom(...ATOMS), tie("group")), fc.constantFrom(...QUANTIFIERS))
        .map((it) => it.join("")),
      weight: 4,
    },
    { arbitrary: tie("group"), weight: 1 },
  ),
  group: fc
    .tuple(fc.constantFrom("(", "(?:", "(?:", "(?=", "(?!", "(?<=", "(?<!"), tie("pattern"))
    .map(([opening, body]) => `${opening}${body})`),
}))

/** The standard tries a Unicode pattern at whole characters only, where V8 also tries inside a pair. */
function nativeTest({ source, flags, unicode }, text) {
  return new RegExp(unicode ? `^[^]*?(?:${source})` : source, flags).test(text)
}

function compiled(source, flags) {
  try {
    return new RegExp(source, flags)
  } catch {
    return undefined
  }
}

test("both engines give the same verdicts", () => {
  const verdicts = { true: 0, false: 0 }
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...LETTERS), maxLength: 7 }), { minLength: 10 })
  const agree = (source, isWhole, flags, samples) => {
    const pattern = compiled(isWhole ? `^(?:${source})$` : source, flags)
    const linear = pattern && linearMatcher(pattern)
    for (const text of linear ? samples : []) {
      const verdict = nativeTest(pattern, text)
      verdicts[verdict]++
      if (linear(text) !== verdict)
        throw new Error(`${pattern} on ${JSON.stringify(text)} must be ${verdict}`)
    }
  }
  const flags = fc.constantFrom("", "u", "u", "i", "su")
  fc.assert(fc.property(sources, fc.boolean(), flags, texts, agree), { seed: 11, numRuns: 1500 })
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(2000)
})

test.each([/a.{0,5}b.{2,4}c/, /^(?:a{1,3}b?){2,4}c/, /(?<=a[ab]{1,4})c(?=(?:a|bb){0,3}$)/, /a[ab]{12}c/])(
  "%s gives the native verdicts on longer texts",
  (pattern) => {
    const linear = linearMatcher(pattern)
    const texts = fc.string({ unit: fc.constantFrom(..."aaabbbc"), maxLength: 60, size: "max" })
    fc.assert(
      fc.property(texts, (text) => linear(text) === pattern.test(text)),
      { seed: 11, numRuns: 3000 },
    )
  },
)

test("long repeats, which are counted, give the native verdicts", () => {
  const rounds = String.raw`a [ab] [ab] . [^c] (?:a|b) (?:[ab]{2}) (?:a.|b[ab]) (?:[ab].[^c]) (?:(?!bb).) (?:.\B)`
  const counts = ["{11}", "{4}", "{6}", "{0,12}", "{1,11}", "{3,7}", "{11,13}", "{6,}", "{11,}"]
  const repeats = fc.tuple(fc.constantFrom(...rounds.split(" ")), fc.constantFrom(...counts))
  const around = fc.constantFrom(
    ...[
      "#",
      "#",
      "#",
      "(?:#c)+",
      "(?:b#){2}",
      "(?:#b){0,2}",
      "(?:#|c)",
      "(?=#c)",
      "(?!#b)",
      "(?<=c#)",
      "(?<!^#)",
    ],
  )
  const parts = fc
    .tuple(around, repeats, fc.constantFrom("", "a", "b", "c", "c"))
    .map(([outer, repeat, after]) => outer.replace("#", repeat.join("")) + after)
  const patterns = fc
    .tuple(
      fc.constantFrom("^", "a", "c", "bb"),
      fc.array(parts, { minLength: 1, maxLength: 2 }),
      fc.constantFrom("$", "b", "c"),
    )
    .map((it) => it.flat().join(""))
  const texts = fc.string({ unit: fc.constantFrom(..."aaaaaaaabbbbbbcc😀"), maxLength: 50, size: "max" })
  const verdicts = { true: 0, false: 0 }
  const agree = (source, flags, samples) => {
    const pattern = new RegExp(source, flags)
    const linear = linearMatcher(pattern)
    return samples.every((text) => {
      const verdict = nativeTest(pattern, text)
      verdicts[verdict]++
      return linear(text) === verdict
    })
  }
  const property = fc.property(patterns, fc.constantFrom("", "u"), fc.array(texts, { minLength: 12 }), agree)
  fc.assert(property, { seed: 11, numRuns: 1000 })
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1500)
})

test("a pattern with no bits left for counters is spelled out", () => {
  const looks = Array.from({ length: 28 }, (_, index) => `(?!x{${index % 7}}y{${index >> 3}}z)`).join("")
  const matches = linearMatcher(new RegExp(`${looks}a[ab]{20}c`))
  expect([20, 19].map((count) => matches(`a${"b".repeat(count)}c`))).toEqual([true, false])
})

// The native engine would not finish these, or would run out of stack.
describe("a long text", () => {
  const noise = Array.from({ length: 100_000 }, (_, index) => (Math.sin(index * index) > 0 ? "a" : "b")).join(
    "",
  )
  test.each([
    [/^([a-zA-Z0-9]+\s?)*$/u, `${"a".repeat(1e5)}!`, false],
    [/^[^@\s]+@[^@\s]+\.[^@\s]+$/u, `a@${".".repeat(1e6)}@`, false],
    [/\s+$/u, `${" ".repeat(1e6)}x`, false],
    [/^(?=(a+)+b)/u, "a".repeat(1e5), false],
    [/(?=.*x)(?=.*y)/u, "x".repeat(1e6), false],
    [/^(?:\b\w+\b ?)*$/u, `${"ab ".repeat(1e5)}!`, false],
    [/[a-z]+[0-9a-z]{1000}!/u, "a".repeat(5e6), false],
    [/a.{0,20000}c/u, noise, false],
    [/a[ab]{20}c/u, `${noise}a${"b".repeat(20)}c`, true],
    [/a[ab]{50000}c/u, noise.repeat(10), false],
    [/a(?:[ab]{2}|cc){20000,}c/u, `${noise.repeat(10)}c`, true],
    [/^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==)?$/u, "QUJD".repeat(1.2e6), true],
    [/^(?:[a-z]|-)*$/u, "a".repeat(1e7), true],
  ])("is judged by %s", (pattern, text, verdict) => expect(matcherFor(pattern)(text)).toBe(verdict))
})

describe("the native engine", () => {
  test.each([
    /^[a-z]+$/,
    /^[a-z\d]+(?:-[a-z\d]+)*$/,
    /^\d{3}-\d{4}$/,
    /^(GET|GOT)$/,
    /^.{0,65535}$/,
    /\d{4}/,
    /^(.)\1$/,
    /[a-z]+/,
    /id-\d+|.*/,
  ])("keeps %s", (pattern) => expect(isSafeToBacktrack(parsePattern(pattern))).toBe(true))

  test.each([
    /^(a+)+$/,
    /^(a*)*$/,
    /^(a|a)*$/,
    /^(a?){30}a{30}$/,
    /^\w+\d+$/,
    /^.*é.*$/,
    /^(?:a|A)*$/i,
    /^(?:k|\u212a)*$/iu,
    /a+b/,
    /^a|b+c/,
    /(?:(a+)+b)*/,
    /a+$/,
    /^(?=(a+)+$)/,
    /^(?:(?:|)a)*$/,
  ])("does not get %s", (pattern) => expect(isSafeToBacktrack(parsePattern(pattern))).toBe(false))
})

test.each([
  [/^(a+)+\1$/, "a backreference"],
  [/(?<word>\w+) \k<word>/u, "a backreference"],
  [/^(?:a{1,1000}){1,1000}$/, "counted repeats that are too large to spell out"],
  [/a(?:a|bb){200}c/, "more than 32 required rounds of a group that varies in length"],
  [/a(?:ab|ba){200000}c/, undefined],
  [/^(a+)+\2$/, undefined],
  [/[a-z]{1,1000000}/, undefined],
  [/^.{1,1000000}$/, undefined],
  [/^(?=.*\d)(?!.*\s).{8,}$/, undefined],
])("says what leaves %s unbounded", (pattern, reason) => expect(whyUnbounded(pattern)).toBe(reason))

test.each([
  [/^(a+)+$/, true],
  [/^[a-z]+$/, false],
  [/^(a+)+\1$/, false],
])("%s needs the linear engine, and can run on it: %s", (pattern, expected) => {
  expect(needsLinearEngine(pattern)).toBe(expected)
})

test("a pattern that is left unbounded still gives its verdicts, each time", () => {
  const matches = matcherFor(/(\w+) \1/g)
  expect(["a a", "a a", "a b"].map(matches)).toEqual([true, true, false])
})

test("a wrapped pattern that the native engine keeps does not call itself", () => {
  const pattern = asLinear(/^wrapped$/)
  expect([matcherFor(pattern)("wrapped"), pattern.test("other")]).toEqual([true, false])
})
