import { type Breach, breach, type Issue } from "../breach.ts"

const QUOTE = 0x22
const BACKSLASH = 0x5c
/** The bit that tells a square bracket from a curly one. */
const CURLY = 0x20
const OPENING = 0x7b
const CLOSING = 0x7d

export function parseJson(text: string, maxDepth: number, path: Issue["path"] = []): unknown {
  if (nestsDeeper(text, maxDepth)) throw tooDeep(path, maxDepth)
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw breach(path, "must be valid JSON", { cause })
  }
}

/** Looks at the text, because parsing millions of levels would take a second and a hundred times their size. */
export function nestsDeeper(text: string, maxDepth: number): boolean {
  if (text.length <= maxDepth) return false
  let depth = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) at = endOfString(text, at)
    else if ((code | CURLY) === CLOSING) depth--
    else if ((code | CURLY) === OPENING && ++depth > maxDepth) return true
  }
  return false
}

function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0
    while (text.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++
    if (backslashes % 2 === 0) return at
  }
  return text.length
}

/** The same limit for a value that is parsed already. */
export function limitDepth<Value>(value: Value, maxDepth: number): Value {
  if (typeof value === "object" && value !== null && isDeeper(value, maxDepth)) throw tooDeep([], maxDepth)
  return value
}

export function tooDeep(path: Issue["path"], maxDepth: number): Breach {
  return breach(path, `must be nested at most ${maxDepth} levels deep`)
}

function isDeeper(container: object, levels: number): boolean {
  if (levels < 1) return true
  for (const child of Array.isArray(container) ? container : Object.values(container)) {
    if (typeof child === "object" && child !== null && isDeeper(child, levels - 1)) return true
  }
  return false
}
