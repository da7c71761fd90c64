// A table says which parts of a value are converted or left out, as in `{ createdAt: toDate }`. It validates
// nothing.
import { sentValueOf } from "@routewright/typescript-common-runtime/wire"
import { Faulty } from "../faulty.ts"

/** The tables of an object's properties, that of a list's items, a step, or a function that gives one of these. */
export type Table = Properties | readonly [items: Table] | Step | (() => Table)

export interface Properties {
  readonly [name: string]: Table
}

/** The table of a property or an item, by its name or index. */
export type Lookup = (key: string | number) => Table | undefined

/** One value, and what the tables that apply to it have asked for. */
export interface Slot {
  readonly value: unknown
  /** Applies another table to the same value. */
  visit(table: Table | undefined): void
  readonly lookups: Lookup[]
  /** If several tables set it, the first wins. */
  convert?: (value: never) => unknown
  /** Used only where no table has `convert`. */
  round?: (value: bigint) => number
  /** Whether to omit this property. False wins over true. */
  isLeftOut?: boolean
}

/** An action of a table, such as a conversion, as opposed to a lookup of properties or items. */
export class Step {
  readonly apply: (slot: Slot) => void

  constructor(apply: (slot: Slot) => void) {
    this.apply = apply
  }
}

const LEFT_OUT = {}
const built = new WeakMap<() => Table, Table>()

/** The converted value. The one that is given stays unchanged. Throws a `Faulty` where a conversion fails. */
export function convert(value: unknown, table: Table | undefined): unknown {
  const output = convertByAll(value, [table])
  return output === LEFT_OUT ? undefined : output
}

function convertByAll(given: unknown, tables: readonly (Table | undefined)[]): unknown {
  if (given === undefined || !tables.some(Boolean)) return given
  const slot = slotOf(given)
  for (const table of tables) slot.visit(table)
  const { lookups, isLeftOut, convert, round } = slot
  if (isLeftOut) return LEFT_OUT
  if (convert) return convert(given as never)
  if (round && typeof given === "bigint") return round(given)

  const value = lookups.length > 0 && sentValueOf(given)
  const partAt = (part: unknown, key: string | number) =>
    Faulty.at([key], () =>
      convertByAll(
        part,
        lookups.map((lookup) => lookup(key)),
      ),
    )
  if (Array.isArray(value)) return value.map(partAt)
  // Anything else, such as a Date or a Blob, has no properties to send.
  if (Object.prototype.toString.call(value) !== "[object Object]") return given
  const entries = Object.entries(Object(value)).map(([key, part]) => [key, partAt(part, key)])
  return Object.fromEntries(entries.filter(([, part]) => part !== LEFT_OUT))
}

function slotOf(value: unknown): Slot {
  // Branches of a union often share a table. Without this list, the work would double at each level.
  const visited: Table[] = []
  const slot: Slot = {
    value,
    lookups: [],
    visit(table) {
      if (!table || visited.includes(table)) return
      visited.push(table)
      if (table instanceof Step) table.apply(slot)
      else if (typeof table === "function") {
        if (!built.has(table)) built.set(table, table())
        slot.visit(built.get(table))
      } else if (Array.isArray(table))
        slot.lookups.push((key) => (typeof key === "number" ? table[0] : undefined))
      else slot.lookups.push((key) => (typeof key === "string" ? own(table as Properties, key) : undefined))
    },
  }
  return slot
}

/** Looks a name up safely, since it may be `constructor`. */
export function own<Value>(all: Readonly<Record<string, Value>>, name: string): Value | undefined {
  return Object.hasOwn(all, name) ? all[name] : undefined
}
