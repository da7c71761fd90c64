import type { SourceText } from "../../diagnostics/source-text.ts"
import { LIMITS } from "../../limits.ts"
import { isObject } from "../../values.ts"
import { endOfString, jsonLocator } from "./json-outline.ts"
import type { Parsed } from "./outline.ts"

/** Reads JSON, with comments and trailing commas. The native parser does it unless something is amiss. */
export async function parseJson(source: SourceText): Promise<Parsed> {
  let { text } = source
  let value = parseFlawless(text)
  if (value === undefined) {
    const { toStrictJson } = await import("./json-lenient.ts")
    text = toStrictJson(source)
    value = JSON.parse(text)
  }
  const locate = jsonLocator(text)
  const scalarAt = (pointer: string) => {
    const { node, end } = locate(pointer)
    return text.slice(node, end)
  }
  return { source, value, spanOf: locate, scalarAt }
}

/** `JSON.parse` lets the last of two equal keys win in silence, which shows as a key too few. */
function parseFlawless(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text)
    return countKeys(value, 1) === countWrittenKeys(text) ? value : undefined
  } catch {
    return undefined
  }
}

/** Not a number where the value is nested too deeply. */
function countKeys(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null) return 0
  if (depth > LIMITS.depth) return Number.NaN
  let count = 0
  if (Array.isArray(value)) for (const item of value) count += countKeys(item, depth + 1)
  else if (isObject(value)) for (const key in value) count += 1 + countKeys(value[key], depth + 1)
  return count
}

function countWrittenKeys(text: string): number {
  let count = 0
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at)) {
    at = endOfString(text, at)
    while (text.charCodeAt(at) <= 32) at++
    if (text[at] === ":") count++
  }
  return count
}
