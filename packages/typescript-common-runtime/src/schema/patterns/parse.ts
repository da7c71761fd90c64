import type { CharacterNode, PatternNode } from "./tree.ts"

const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})\??/y
const LOOK = /\(\?(<?)([=!])/y
const GROUP = /\((?:\?:|\?<[^>]+>|(\?[a-z-]+:))?/y
const REFERENCE = /\\(?:([1-9]\d*)|k<[^>]+>)/y

const SHARED_FORMS = String.raw`\[(?:\\.|[^\\\]])*\]|\\c[a-zA-Z]|\\x[\da-fA-F]{2}`
const ESCAPED_PAIR = String.raw`\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}`
const ESCAPED_UNIT = String.raw`\\u[\da-fA-F]{4}`
const UNICODE_CHARACTER = new RegExp(
  String.raw`${SHARED_FORMS}|${ESCAPED_PAIR}|${ESCAPED_UNIT}|\\[upP]\{[^}]*\}|\\?.`,
  "suy",
)
// ECMA-262, annex B: escapes may be octal, and the backslash of a `\c` with no letter stands for itself.
const LEGACY_CHARACTER = new RegExp(
  String.raw`${SHARED_FORMS}|${ESCAPED_UNIT}|\\[0-3][0-7]{0,2}|\\[4-7][0-7]?|\\[^c]|.`,
  "sy",
)

export function parsePattern(pattern: RegExp): PatternNode {
  const flag = /[mvy]/.exec(pattern.flags)
  return flag ? { kind: "opaque", feature: `the flag ${flag[0]}` } : new Parser(pattern).choice()
}

/** The native engine has accepted the source, so nothing here checks its syntax. */
class Parser {
  readonly #pattern: RegExp
  readonly #characters = new Map<string, CharacterNode>()
  #at = 0

  constructor(pattern: RegExp) {
    this.#pattern = pattern
  }

  choice(): PatternNode {
    const first = this.#sequence()
    const options = [first]
    while (this.#skip("|")) options.push(this.#sequence())
    return options.length === 1 ? first : { kind: "choice", options }
  }

  #sequence(): PatternNode {
    const parts: PatternNode[] = []
    while (!"|)".includes(this.#pattern.source[this.#at] ?? ")")) parts.push(this.#quantified(this.#term()))
    return parts.length === 1 && parts[0] ? parts[0] : { kind: "sequence", parts }
  }

  #quantified(body: PatternNode): PatternNode {
    const match = this.#take(QUANTIFIER)
    if (!match) return body
    const [, sign, from, range, to] = match
    if (sign) return { kind: "repeat", body, min: sign === "+" ? 1 : 0, max: sign === "?" ? 1 : Infinity }
    return { kind: "repeat", body, min: Number(from), max: Number(range ? to || Infinity : from) }
  }

  #term(): PatternNode {
    if (this.#skip("^")) return { kind: "start" }
    if (this.#skip("$")) return { kind: "end" }
    if (this.#skip("\\b")) return this.#wordBoundary(true)
    if (this.#skip("\\B")) return this.#wordBoundary(false)

    const look = this.#take(LOOK)
    if (look)
      return { kind: "look", isBehind: look[1] === "<", isNegated: look[2] === "!", body: this.#group() }
    const group = this.#take(GROUP)
    if (group) {
      const body = this.#group()
      return group[1] ? { kind: "opaque", feature: "a group with flags of its own" } : body
    }
    if (this.#skipReference()) return { kind: "opaque", feature: "a backreference" }
    const [source = ""] = this.#take(this.#pattern.unicode ? UNICODE_CHARACTER : LEGACY_CHARACTER) ?? []
    return this.#character(source === "\\" ? "\\\\" : source)
  }

  #group(): PatternNode {
    const body = this.choice()
    this.#skip(")")
    return body
  }

  /** Where no group answers to it, `\1` is an octal escape and `\k` a letter. */
  #skipReference(): boolean {
    const start = this.#at
    const match = this.#take(REFERENCE)
    if (!match) return false
    const { source, flags } = this.#pattern
    const captures = new RegExp(`|${source}`, flags).exec("")
    if (match[1] ? Number(match[1]) < (captures?.length ?? 0) : captures?.groups) return true
    this.#at = start
    return false
  }

  #wordBoundary(isWanted: boolean): PatternNode {
    const body = this.#character("\\w")
    const options = [true, false].map((followsWord): PatternNode => {
      const before = { kind: "look", body, isBehind: true, isNegated: !followsWord } as const
      const after = { kind: "look", body, isBehind: false, isNegated: followsWord === isWanted } as const
      return { kind: "sequence", parts: [before, after] }
    })
    return { kind: "choice", options }
  }

  #character(source: string): CharacterNode {
    let node = this.#characters.get(source)
    if (!node) {
      const native = new RegExp(`^(?:${source})$`, this.#pattern.flags.replace("g", ""))
      node = { kind: "character", source, admits: (character) => native.test(character) }
      this.#characters.set(source, node)
    }
    return node
  }

  #skip(text: string): boolean {
    const isNext = this.#pattern.source.startsWith(text, this.#at)
    if (isNext) this.#at += text.length
    return isNext
  }

  #take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#at
    const match = token.exec(this.#pattern.source)
    if (match) this.#at = token.lastIndex
    return match
  }
}
