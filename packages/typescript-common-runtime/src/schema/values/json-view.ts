import { formatUsualDate } from "./dates.ts"
import { type Entries, isContainer, isPlain, narrowInteger, writeKey } from "./value-type.ts"

/** Stands for an invalid Date, or a value that its codec could not encode. No type admits it. */
export const UNWRITABLE: unique symbol = Symbol("unwritable")

const DEEPEST = 1500

/**
 * Values as `JSON.stringify` sees them, but that Blobs, bytes and integers beyond 2^53 stay. The same object
 * always gives the same view, so that what was judged is what is sent.
 */
export class JsonView {
  /** Whether any view so far was a bigint, or a typed array that may hold some. */
  hasBigInteger = false
  #known: Map<object, { readonly key: string; readonly view: unknown }> | undefined

  /** One level deep. Undefined for a property that would be left out. */
  of(value: unknown, key: string | number): unknown {
    const view = isContainer(value) ? this.#ofContainer(value, key) : ofScalar(value)
    if (typeof view === "bigint" || ArrayBuffer.isView(view)) this.hasBigInteger = true
    return view === undefined && typeof key === "number" ? null : view
  }

  /** A view at every depth, of what `of` gave. It copies only what changes. */
  deep(view: unknown, depth = 0): unknown {
    if (view === UNWRITABLE) return null
    if (!isContainer(view) || (!isPlain(view) && isBinary(view))) return view
    if (depth > DEEPEST) throw new TypeError("The value is circular, or nested too deeply to be written.")
    return Array.isArray(view)
      ? this.#deepArray(view, depth + 1)
      : this.#deepObject(view as Entries, depth + 1)
  }

  #deepArray(items: readonly unknown[], depth: number): unknown {
    let copy: unknown[] | undefined
    for (let index = 0; index < items.length; index++) {
      const part = this.deep(this.of(items[index], index), depth)
      if (Object.is(part, items[index])) continue
      copy ??= [...items]
      copy[index] = part
    }
    return copy ?? items
  }

  #deepObject(object: Entries, depth: number): unknown {
    let copy: Record<string, unknown> | undefined
    for (const key of Object.keys(object)) {
      const given = object[key]
      if (typeof given === "string") continue
      const part = this.deep(this.of(given, key), depth)
      if (part !== undefined && Object.is(part, given)) continue
      copy ??= { ...object }
      if (part === undefined) delete copy[key]
      else writeKey(copy, key, part)
    }
    return copy ?? object
  }

  #ofContainer(value: object, key: string | number): unknown {
    if (isOrdinary(value) || isBinary(value)) return value
    if (value instanceof Date) return ofDate(value)

    const name = String(key)
    this.#known ??= new Map()
    const known = this.#known.get(value)
    if (known?.key === name) return known.view
    const view = settle(hasToJson(value) ? value.toJSON(name) : value)
    this.#known.set(value, { key: name, view })
    return view
  }
}

/** Whether a container is its own view. */
function isOrdinary(value: unknown): boolean {
  return (isPlain(value) || Array.isArray(value)) && !hasToJson(value)
}

function hasToJson(value: object): value is { toJSON(key: string): unknown } {
  return typeof (value as Entries).toJSON === "function"
}

function isBinary(value: object): boolean {
  return value instanceof Blob || ArrayBuffer.isView(value)
}

function ofScalar(value: unknown): unknown {
  if (typeof value === "bigint") return narrowInteger(value)
  const isSkipped = typeof value === "function" || (typeof value === "symbol" && value !== UNWRITABLE)
  return isSkipped ? undefined : value
}

function ofDate(date: Date): unknown {
  if (Number.isNaN(date.getTime())) return UNWRITABLE
  const view: unknown = formatUsualDate(date) ?? date.toJSON()
  return view instanceof Date ? view.toISOString() : settle(view)
}

/** Makes plain data of what `toJSON` gave. JSON calls `toJSON` only once, so the result must not have one. */
function settle(value: unknown): unknown {
  if (!isContainer(value)) return ofScalar(value)
  if (isOrdinary(value) || isBinary(value)) return value
  if (Array.isArray(value)) return [...value]
  if (value instanceof Date) return ofDate(value)
  if ([String, Number, Boolean, BigInt].some((box) => value instanceof box)) return ofScalar(value.valueOf())
  const copy: Record<string, unknown> = { ...value }
  if (hasToJson(copy)) Reflect.deleteProperty(copy, "toJSON")
  return copy
}
