// Koa writes JSON after all middleware has run: too late for an error to reach any of it, and with no bigints.
import { asJson, isRecord } from "../values.ts"

/** Anything deeper may be a cycle. */
const USUAL_DEPTH = 64

/** Whether `JSON.stringify` is sure to write the value as it is meant. */
export function isWritable(value: unknown, depth: number = USUAL_DEPTH): boolean {
  const seen = asJson(value)
  if (!isRecord(seen)) return typeof seen !== "bigint"
  if (depth === 0) return false
  if (Array.isArray(seen)) {
    for (const item of seen) if (!isSimple(item) && !isWritable(item, depth - 1)) return false
  } else {
    for (const key in seen) if (!isSimple(seen[key]) && !isWritable(seen[key], depth - 1)) return false
  }
  return true
}

function isSimple(value: unknown): boolean {
  return typeof value !== "object" && typeof value !== "bigint"
}

/** Throws what `JSON.stringify` would, and calls it only for a value that gives reason to doubt. */
export function requireWritable(value: unknown): void {
  if (!isWritable(value)) JSON.stringify(value)
}
