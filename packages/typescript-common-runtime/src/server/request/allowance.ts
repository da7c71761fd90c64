import type { Shape } from "../../schema/library.ts"
import { endOfString, QUOTE } from "../../wire/json-text.ts"
import { type Breach, breach, type Issue } from "../breach.ts"
import type { Limits } from "../limits.ts"
import { parseFor } from "./big-integers.ts"
import type { Sent } from "./convert.ts"

/** The bit that tells a square bracket from a curly one. */
const CURLY = 0x20
const OPENING = 0x7b
const CLOSING = 0x7d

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
    this.#admitText(text, path)
    return parseOrRefuse(text, shape, path)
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
  admit(value: unknown, depth = 1): void {
    if (typeof value !== "object" || value === null) return
    if (depth > this.#limits.depth) throw tooDeep([], this.#limits.depth)
    this.spend(1)
    for (const member of Array.isArray(value) ? value : Object.values(value)) this.admit(member, depth + 1)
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

/** For JSON that comes in one piece. A short text cannot pass the limits, so it is not looked at. */
export function parseWhole(text: string, shape: Shape, limits: Limits, path?: Issue["path"]): unknown {
  const isShort = text.length <= limits.depth && text.length <= limits.containers
  return isShort ? parseOrRefuse(text, shape, path) : new Allowance(limits).parse(text, shape, path)
}

function parseOrRefuse(text: string, shape: Shape, path: Issue["path"] = []): unknown {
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
