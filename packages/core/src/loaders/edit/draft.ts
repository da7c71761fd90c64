import { LIMITS } from "../../limits.ts"
import { keysOf, pointerTo } from "../../location.ts"
import { type Fields, memberOf, setMember } from "../../values.ts"
import { LoadError, type SourceDocument } from "../document.ts"
import type { Origin } from "../origins.ts"

/** A value, and where it was written. */
export interface Traced {
  readonly value: unknown
  readonly origin: Origin
}

export type Container = Fields | unknown[]

export function isContainer(value: unknown): value is Container {
  return typeof value === "object" && value !== null
}

/** A document that is being changed in place, and still knows where each of its values was written. */
export class Draft {
  root: Traced
  readonly #base: SourceDocument
  /**
   * By container and key, the origins of members that were added or moved. Other members share their
   * container's.
   */
  readonly #origins = new WeakMap<object, Map<string, Origin>>()
  #copied = 0

  constructor(base: SourceDocument) {
    this.#base = base
    this.root = { value: base.value, origin: { document: base, pointer: "" } }
  }

  at(keys: readonly (string | number)[]): Traced {
    return keys.reduce((node: Traced, key) => this.child(node, String(key)), this.root)
  }

  child({ value, origin }: Traced, key: string): Traced {
    const moved = isContainer(value) ? this.#origins.get(value)?.get(key) : undefined
    return {
      value: memberOf(value, key),
      origin: moved ?? { ...origin, pointer: origin.pointer + pointerTo(key) },
    }
  }

  set(container: Container, key: string, { value, origin }: Traced): void {
    if (Array.isArray(container)) container[Number(key)] = value
    else setMember(container, key, value)
    this.#origins.set(container, (this.#origins.get(container) ?? new Map()).set(key, origin))
  }

  remove(parent: Traced, keys: ReadonlySet<string>): void {
    const { value } = parent
    if (!Array.isArray(value)) {
      for (const key of keys) Reflect.deleteProperty(Object(value), key)
      return
    }
    const kept = Object.keys(value).flatMap((key) => (keys.has(key) ? [] : [this.child(parent, key)]))
    value.length = kept.length
    for (const [index, item] of kept.entries()) this.set(value, String(index), item)
  }

  /**
   * A deep copy, to be placed `depth` levels deep. It has limits, since copies of copies can grow
   * exponentially.
   */
  copy(node: Traced, depth: number): Traced {
    if (++this.#copied > LIMITS.aliasedValues || depth > LIMITS.depth) {
      const message = `Overlays add more than ${LIMITS.aliasedValues} values, or ${LIMITS.depth} levels.`
      throw new LoadError({ code: "too-large", message, advice: "Use `$ref`, which copies nothing." })
    }
    if (!isContainer(node.value)) return node
    const value: Container = Array.isArray(node.value) ? [] : {}
    for (const key of Object.keys(node.value))
      this.set(value, key, this.copy(this.child(node, key), depth + 1))
    return { ...node, value }
  }

  finish(): SourceDocument {
    const base = this.#base
    const originOf = (pointer: string) => this.at(keysOf(pointer)).origin
    const { derivation } = base
    return {
      ...base,
      value: this.root.value,
      placeOf(pointer) {
        const origin = originOf(pointer)
        return origin.document.placeOf(origin.pointer)
      },
      numeralAt(pointer) {
        const origin = originOf(pointer)
        return origin.document.numeralAt(origin.pointer)
      },
      ...(derivation && {
        derivation: {
          ...derivation,
          // A reference that an overlay adds is read as if the description had it.
          uriOf(pointer) {
            const origin = originOf(pointer)
            return origin.document === base ? derivation.uriOf(origin.pointer) : base.uri
          },
        },
      }),
    }
  }
}
