import type { NamedSchema, Schema } from "@routewright/core"

/** Where in the whole a value stands, and what is wanted of it there. */
export interface Slot {
  /** Of the nearest property or parameter. */
  readonly name: string
  /** The number of objects around it. */
  readonly depth: number
  /** The named schemas of the values around it, outermost first. */
  readonly ancestors: readonly NamedSchema[]
  /** Whether it, or something around it, could be left out. */
  readonly isOptional: boolean
  /** Which optional properties an object gets. */
  readonly fullness: "none" | "usual" | "some" | "all"
  /** Empty at first. Each further item and each further try adds to it, and so comes out differently. */
  readonly variant: string
  /** Of a union, the branch that an earlier schema names is tried first. */
  readonly followsEarlier?: boolean | undefined
}

/** What the makers of objects and lists need of the search. */
export interface Search {
  /** Undefined where no value is found that fits all of `schemas`. */
  find(schemas: readonly Schema[], slot: Slot, accepts?: (value: unknown) => boolean): unknown
  isDropped(schema: Schema): boolean
  /** Whether optional parts are still welcome at this depth. */
  hasRoom(depth: number): boolean
  /** Whether the value is sent as text, which cannot express an empty object or list. */
  readonly isText: boolean
  readonly longestList: number | undefined
}

export function startingSlot(name: string, fullness: Slot["fullness"]): Slot {
  return { name, depth: 0, ancestors: [], isOptional: false, fullness, variant: "" }
}
