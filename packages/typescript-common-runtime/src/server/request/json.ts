import { type Breach, breach, type Issue } from "../breach.ts"

export function parseJson(text: string, maxDepth: number, path: Issue["path"] = []): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (cause) {
    throw breach(path, "must be valid JSON", { cause })
  }
  // Each level takes two characters, so a short text cannot be too deep.
  return text.length > 2 * maxDepth ? limitDepth(value, maxDepth, path) : value
}

/** Returns `value` if it is shallow enough for the recursion of decoders and schemas. */
export function limitDepth<Value>(value: Value, maxDepth: number, path: Issue["path"] = []): Value {
  if (typeof value === "object" && value !== null && isDeeper(value, maxDepth)) throw tooDeep(path, maxDepth)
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
