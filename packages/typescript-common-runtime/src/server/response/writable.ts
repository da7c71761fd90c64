// Koa writes JSON after all middleware has run, too late for an error to reach any of it.
import type { Shape } from "../../schema/library.ts"
import { isRecord } from "../values.ts"

const MOST_SHAPES = 500
const USUAL_DEPTH = 32

/** Whether the schema has a say on every part of a value, so that only JSON can pass it. */
export function isClosed(shape: Shape): boolean {
  const found = new Set([shape])
  for (const alternatives of found) {
    for (const it of alternatives) {
      if (it.type === "any" || (it.type === "object" && it.open) || found.size > MOST_SHAPES) return false
      if (it.type === "object") for (const name of it.names) found.add(it.property(name))
      if (it.type !== "array") continue
      const rest = it.item(MOST_SHAPES)
      found.add(rest)
      for (let index = 0; it.item(index) !== rest && index < MOST_SHAPES; index++) found.add(it.item(index))
    }
  }
  return true
}

/** Throws what `JSON.stringify` would, and calls it only for a value that gives reason to doubt. */
export function requireWritable(value: unknown): void {
  if (!isPlain(value, USUAL_DEPTH)) JSON.stringify(value)
}

function isPlain(value: unknown, depth: number): boolean {
  if (!isRecord(value)) return typeof value !== "bigint"
  if (depth === 0 || "toJSON" in value) return false
  return (Array.isArray(value) ? value : Object.values(value)).every((part) => isPlain(part, depth - 1))
}
