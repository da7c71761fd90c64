import { breach, type Issue } from "../breach.ts"
import type { Exchange } from "../exchange.ts"

/** A decoded name, and a value that is not decoded yet because it may have to be split first. */
export type Pair<Value = string> = readonly [name: string, value: Value]

/** Undoes the encoding of one piece of text. `path` names it if it is malformed. */
export type Decode = (text: string, path?: Issue["path"]) => string

export const decodePercent: Decode = (text, path = []) => {
  if (!text.includes("%")) return text
  try {
    return decodeURIComponent(text)
  } catch (cause) {
    throw breach(path, "has malformed percent-encoding", { cause })
  }
}

export const decodeForm: Decode = (text, path) =>
  decodePercent(text.includes("+") ? text.replaceAll("+", " ") : text, path)

export function splitPairs(text: string, separator: string, decodeName: (name: string) => string): Pair[] {
  const pairs: Pair[] = []
  for (const piece of text.split(separator)) {
    if (piece === "") continue
    const equals = piece.indexOf("=")
    if (equals < 0) pairs.push([decodeName(piece), ""])
    else pairs.push([decodeName(piece.slice(0, equals)), piece.slice(equals + 1)])
  }
  return pairs
}

export function formPairs(text: string, decode: Decode = decodeForm): Pair[] {
  return splitPairs(text, "&", (name) => decode(name, [name]))
}

export function queryOf({ target }: Exchange): string {
  const start = target.indexOf("?")
  if (start < 0) return ""
  const end = target.indexOf("#")
  return target.slice(start + 1, end < 0 ? undefined : end)
}

export function cookiePairs(exchange: Exchange): Pair[] {
  return splitPairs(exchange.header("cookie") ?? "", ";", (name) => name.trim()).map(([name, value]) => [
    name,
    value.trim().replace(/^"(.*)"$/, "$1"),
  ])
}
