import { breach } from "../../breach.ts"
import type { Limits } from "../../limits.ts"
import { tooDeep, tooMany } from "../allowance.ts"
import type { Sent, SentForms } from "../convert.ts"

/** Nested objects are limited, since one takes three bytes to send and about three hundred to hold. */
const OBJECTS_PER_PART = 100

/** Gathers the values of a query or form under their keys. */
export class FieldTree {
  readonly fields: Map<string, Sent> = new Map()
  readonly #limits: Limits
  #objects = 0

  constructor(limits: Limits) {
    this.#limits = limits
  }

  /** Adds `value` at `name[key][key]…`. An empty key, as in `name[]`, appends to a list. */
  add(name: string, keys: readonly string[], value: Sent): void {
    if (keys.length >= this.#limits.depth) throw tooDeep([name], this.#limits.depth)
    let fields = this.fields
    let key = name
    for (const [index, next] of keys.entries()) {
      if (next === "__proto__") throw breach([name, ...keys.slice(0, index + 1)], "is not allowed as a key")
      fields = this.#open(fields, key, name)
      key = next === "" ? keyToAppend(fields, keys, index + 1) : next
    }
    const earlier = fields.get(key)
    fields.set(key, earlier === undefined ? value : repeated(earlier, value, name))
  }

  #open(parent: Map<string, Sent>, key: string, name: string): Map<string, Sent> {
    const known = parent.get(key)
    if (known !== undefined) {
      if (isNested(known)) return known.fields
      throw conflict(name)
    }
    const most = this.#limits.parts * OBJECTS_PER_PART
    if (++this.#objects > most) throw tooMany([name], most)
    const fields = new Map<string, Sent>()
    parent.set(key, { fields })
    return fields
  }
}

function isNested(sent: Sent | undefined): sent is SentForms & { fields: Map<string, Sent> } {
  return typeof sent === "object" && sent.fields !== undefined && sent.text === undefined
}

/**
 * The index that `[]` stands for. `a[][x]=1&a[][y]=2` fills one item; the next item begins when a key
 * repeats.
 */
function keyToAppend(list: Map<string, Sent>, keys: readonly string[], from: number): string {
  const last = String(list.size - 1)
  let node = list.get(last)
  for (const key of keys.slice(from)) {
    if (!isNested(node)) break
    node = node.fields.get(key)
    if (node === undefined) return last
  }
  return String(list.size)
}

function repeated(earlier: Sent, value: Sent, name: string): Sent {
  if (isNested(earlier)) throw conflict(name)
  const items = itemsOf(earlier)
  for (const item of itemsOf(value)) items.push(item)
  return { items }
}

function itemsOf(sent: Sent): Sent[] {
  return (typeof sent === "object" && sent.items) || [sent]
}

function conflict(name: string): Error {
  return breach([name], "must not be given both as a value and with keys of its own")
}
