import type { SourceText } from "../../diagnostics/source-text.ts"
import { LIMITS } from "../../limits.ts"
import type { Fields } from "../../values.ts"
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

/**
 * The value, unless the text is invalid or has duplicate keys. `JSON.parse` silently keeps the last of those,
 * so the keys are counted in both the text and the value.
 */
function parseFlawless(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text)
    return countKeys([value], 0) === countWrittenKeys(text) ? value : undefined
  } catch {
    return undefined
  }
}

/** NaN if the value is nested too deeply. */
function countKeys(container: object, depth: number): number {
  if (depth > LIMITS.depth) return Number.NaN
  let count = 0
  if (Array.isArray(container)) {
    for (const item of container)
      if (typeof item === "object" && item !== null) count += countKeys(item, depth + 1)
  } else {
    for (const key in container) {
      const member = (container as Fields)[key]
      count += typeof member === "object" && member !== null ? 1 + countKeys(member, depth + 1) : 1
    }
  }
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
