import type { Shape } from "../../schema/library.ts"
import { endOfString, QUOTE } from "../../wire/json-text.ts"
import { type Breach, breach, type Issue } from "../breach.ts"
import type { Limits } from "../limits.ts"
import { isRecord } from "../values.ts"
import { parseFor } from "./big-integers.ts"
import type { Sent } from "./convert.ts"

/** The bit that tells a square bracket from a curly one. */
const CURLY = 0x20
const OPENING = 0x7b
const CLOSING = 0x7d

const TOO_DEEP = Number.POSITIVE_INFINITY

/** The error that `JSON.parse` throws takes as long to make as this many objects. */
const COST_OF_FAILURE = 20

/**
 * Parses the JSON of one body or parameter, and holds it to the limits on nesting and on objects and lists.
 * Where the JSON comes in pieces, such as lines or fields, they count together.
 */
export class Allowance {
  readonly #limits: Limits
  #left: number

  constructor(limits: Limits) {
    this.#limits = limits
    this.#left = limits.containers
  }

  parse(text: string, shape: Shape, path: Issue["path"] = []): unknown {
    // A short text cannot hold too many objects, and looking at the value is five times as fast.
    const isShort = text.length <= this.#left
    if (!isShort) this.#admitText(text, path)
    const value = parseOrRefuse(text, shape, path)
    if (isShort) this.admit(value, path)
    return value
  }

  /** For text that may be JSON. The schema may also want the text itself, such as a document to store. */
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

  /** Looks at the text, because parsing millions of objects would take a second and thirty times their size. */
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
