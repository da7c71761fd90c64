import type { Shape } from "../../schema/library.ts"
import { endOfString, QUOTE } from "../../wire/json-text.ts"
import { type Breach, breach, type Issue } from "../breach.ts"
import type { Limits } from "../limits.ts"
import { isRecord } from "../values.ts"
import { parseFor } from "./big-integers.ts"
import type { Sent } from "./convert.ts"

/** Setting this bit turns `[` into `{` and `]` into `}`. */
const CURLY = 0x20
const OPENING = 0x7b
const CLOSING = 0x7d

const TOO_DEEP = Number.POSITIVE_INFINITY

/** A failed `JSON.parse` costs as much time as this many objects, so it is charged as such. */
const COST_OF_FAILURE = 20

/**
 * A budget for the JSON of one body or parameter: it enforces the limits on nesting and on the number of
 * objects and lists. JSON that comes in pieces, such as lines or form fields, shares one budget.
 */
export class Allowance {
  readonly #limits: Limits
  #left: number

  constructor(limits: Limits) {
    this.#limits = limits
    this.#left = limits.containers
  }

  parse(text: string, shape: Shape, path: Issue["path"] = []): unknown {
    // A short text cannot hold too many objects, so it is safe to parse first. Counting in the parsed value
    // is five times as fast as in the text.
    const isShort = text.length <= this.#left
    if (!isShort) this.#admitText(text, path)
    const value = parseOrRefuse(text, shape, path)
    if (isShort) this.admit(value, path)
    return value
  }

  /** Parses text that may be JSON. It keeps the text too, since the schema may want a string. */
  textOrJson(text: string, shape: Shape, path: Issue["path"]): Sent {
    this.#admitText(text, path)
    try {
      const json = parseFor(shape, text)
      return typeof json === "string" ? { json } : { json, text }
    } catch {
      this.spend(COST_OF_FAILURE)
      return text
    }
  }

  /** The same limits for a value that is parsed already. */
  admit(value: unknown, path: Issue["path"] = []): void {
    const containers = isRecord(value) ? countContainers(value, this.#limits.depth) : 0
    if (containers === TOO_DEEP) throw tooDeep(path, this.#limits.depth)
    this.spend(containers)
  }

  spend(containers: number): void {
    this.#left -= containers
    if (this.#left < 0) throw tooMany([], this.#limits.containers)
  }

  /**
   * Checks the limits before parsing, because millions of objects would take a second and thirty times their
   * size in memory.
   */
  #admitText(text: string, path: Issue["path"]): void {
    const maxDepth = this.#limits.depth
    let depth = 0
    let containers = 0
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code === QUOTE) at = endOfString(text, at)
      else if ((code | CURLY) === CLOSING) depth--
      else if ((code | CURLY) === OPENING) {
        if (++depth > maxDepth) throw tooDeep(path, maxDepth)
        containers++
      }
    }
    this.spend(containers)
  }
}

/** Parses JSON that stands alone. Each object or list takes two characters, so a short text is within the limits. */
export function parseDocument(text: string, shape: Shape, limits: Limits): unknown {
  const isWithinLimits = text.length <= 2 * Math.min(limits.depth, limits.containers)
  return isWithinLimits ? parseOrRefuse(text, shape, []) : new Allowance(limits).parse(text, shape)
}

function countContainers(container: Record<string, unknown>, levels: number): number {
  if (levels < 1) return TOO_DEEP
  let count = 1
  if (Array.isArray(container)) {
    for (const item of container) if (isRecord(item)) count += countContainers(item, levels - 1)
  } else {
    for (const key in container) {
      const member = container[key]
      if (isRecord(member)) count += countContainers(member, levels - 1)
    }
  }
  return count
}

function parseOrRefuse(text: string, shape: Shape, path: Issue["path"]): unknown {
  try {
    return parseFor(shape, text)
  } catch (cause) {
    throw breach(path, "must be valid JSON", { cause })
  }
}

export function tooDeep(path: Issue["path"], most: number): Breach {
  return breach(path, `must be nested at most ${most} levels deep`)
}

export function tooMany(path: Issue["path"], most: number): Breach {
  return breach(path, `must hold at most ${most} objects and lists`, { status: 413 })
}
