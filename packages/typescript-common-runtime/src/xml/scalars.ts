import { exactNumber, hidesFraction } from "../wire/json-numbers.ts"
import type { Alternative } from "./alternatives.ts"

/**
 * A value, and a score of how badly its nodes fit the layout. Of a union's branches, the lowest score wins.
 */
export interface ScoredValue {
  readonly value: unknown
  readonly misfit: number
}

/**
 * The scores. Any text can be a string, so `7` fits a number (0) better than a string (`text`). An unusual
 * spelling such as `007` (`stretched`) fits a string better.
 */
export const MISFIT = { text: 1, stretched: 2, undeclared: 100_000, wrong: 10_000_000_000 } as const

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/

/** Text that is not of its type stays text, for the schema to report. The spellings are XML Schema's. */
export function readScalar(text: string, alternative: Alternative, isExact: boolean): ScoredValue {
  const { values } = alternative
  const { value, misfit } = typed(withoutSpace(text, alternative), alternative, isExact)
  return { value, misfit: values && !values.some((it) => it === value) ? MISFIT.wrong : misfit }
}

/** XML Schema ignores white space around every simple value but a string, and anywhere in base64. */
function withoutSpace(text: string, { trim, values }: Alternative): string {
  if (trim === "all") return text.replace(/[ \t\r\n]+/g, "")
  return trim || (values && !values.includes(text)) ? text.trim() : text
}

function typed(text: string, { type, big }: Alternative, isExact: boolean): ScoredValue {
  if (type === "string") return { value: text, misfit: MISFIT.text }
  const token = text.trim()
  if (type === "number" && NUMBER.test(token) && Number.isFinite(Number(token))) {
    const decimal = token.replace(/^\+|\.$/g, "")
    if (big && hidesFraction(decimal)) return { value: text, misfit: MISFIT.wrong }
    const value = isExact ? exactNumber(decimal) : Number(token)
    return { value, misfit: /^\+|^-?0\d|e/i.test(token) ? MISFIT.stretched : 0 }
  }
  if (type === "boolean" && /^(true|false|[01])$/.test(token)) {
    return { value: token === "true" || token === "1", misfit: token.length > 1 ? 0 : MISFIT.stretched }
  }
  if (type === "null" && token === "") return { value: null, misfit: 0 }
  return { value: text, misfit: MISFIT.wrong }
}
