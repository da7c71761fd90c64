import type { Shape } from "../../schema/library.ts"
import type { Serialization, Serializations } from "../../wire/styles.ts"
import { breach } from "../breach.ts"
import type { Limits } from "../options.ts"
import { getOwn } from "../values.ts"
import { convert, type Sent } from "./convert.ts"
import { bracketKeys, FieldTree } from "./field-tree.ts"
import { createValueReader, explodes, type ValueReader } from "./field-values.ts"
import type { Decode, Pair } from "./pairs.ts"
import { admits, namesOf, objectsOf, propertyOf } from "./shapes.ts"

/** The places where values come as named pairs. A `form` is a body, urlencoded or multipart. */
export type FieldsPlace = "query" | "cookie" | "matrix" | "form"

/** Builds the object that the pairs stand for. */
export type FieldsReader = (pairs: readonly Pair<Sent>[], decode: Decode) => unknown

interface Field {
  readonly name: string
  readonly shape: Shape
  readonly serialization: Serialization
  readonly read: ValueReader
}

/** Where a pair belongs: in the field `name`, under `keys`. */
interface Slot {
  readonly name: string
  readonly keys: readonly string[]
  readonly field: Field | undefined
}

interface Setting {
  readonly place: FieldsPlace
  readonly limits: Limits
  /** Names that belong to something else, such as an API key. */
  readonly foreign?: readonly string[]
}

export function createFieldsReader(
  shape: Shape,
  styles: Serializations | undefined,
  setting: Setting,
): FieldsReader {
  const { place, limits } = setting
  const fields = namesOf(shape).map((name): Field => {
    const serialization = getOwn(styles, name) ?? {}
    const own = propertyOf(shape, name)
    return {
      name,
      shape: own,
      serialization,
      read: createValueReader(name, own, serialization, place, limits),
    }
  })
  const slotOf = createSlotFinder(
    fields,
    objectsOf(shape).some((object) => object.open),
    setting,
  )

  return (pairs, decode) => {
    const tree = new FieldTree(limits)
    for (const [sentName, raw] of pairs) {
      const slot = slotOf(sentName)
      if (slot === undefined) continue
      const { name, keys, field } = slot
      const isWhole = field !== undefined && keys.length === 0
      // A browser sends the cookie with the most specific path first.
      if (place === "cookie" && isWhole && tree.fields.has(name) && !admits(field.shape, "array")) continue
      const decodeHere =
        field?.serialization.style === "cookie" ? String : (text: string) => decode(text, [name])
      const value = isWhole ? field.read(raw, decodeHere) : typeof raw === "string" ? decodeHere(raw) : raw
      if (value !== undefined) tree.add(name, keys, value)
    }
    return convert({ fields: tree.fields }, shape)
  }
}

function createSlotFinder(
  fields: readonly Field[],
  isOpen: boolean,
  { place, limits, foreign = [] }: Setting,
): (name: string) => Slot | undefined {
  // The members of an exploded object are sent under their own names. A form that says nothing of
  // a field's style may mean that too, but has the first claim to names that it does not declare.
  const isStyled = ({ serialization }: Field) => (serialization.style ?? serialization.explode) !== undefined
  const exploded = fields.filter(
    (field) =>
      admits(field.shape, "object") &&
      explodes(field.serialization) &&
      (place !== "form" || !isOpen || isStyled(field)),
  )
  const catchAll = exploded.find(
    (field) => objectsOf(field.shape).some((object) => object.open) && (place !== "form" || isStyled(field)),
  )

  const slots = new Map<string, Slot>()
  for (const field of exploded.toReversed()) {
    for (const member of namesOf(field.shape)) slots.set(member, { name: field.name, keys: [member], field })
  }
  for (const field of fields) {
    const hasMemberOfSameName =
      slots.get(field.name)?.field === field && (place !== "form" || isStyled(field))
    if (!hasMemberOfSameName) slots.set(field.name, { name: field.name, keys: [], field })
  }

  const takesBrackets = place === "query" || place === "form"
  return (sentName) => {
    const exact = slots.get(sentName)
    if (exact !== undefined || foreign.includes(sentName)) return exact
    // A declared name may have brackets of its own, and a client may add a pair for a list.
    const listed = takesBrackets && sentName.endsWith("][]") ? slots.get(sentName.slice(0, -2)) : undefined
    if (listed !== undefined) return listed
    const bracket = takesBrackets ? sentName.indexOf("[") : -1
    const keys = (bracket > 0 && bracketKeys(sentName.slice(bracket), limits.depth)) || []
    const root = keys.length > 0 ? sentName.slice(0, bracket) : sentName
    const slot = slots.get(root)
    if (slot !== undefined) return { ...slot, keys: [...slot.keys, ...keys] }
    if (takesBrackets && root === "__proto__") throw breach([root], "is not allowed as a key")
    if (catchAll !== undefined && root !== "")
      return { name: catchAll.name, keys: [root, ...keys], field: catchAll }
    // A form's schema has the last word on what it does not declare. Other parameters are ignored.
    return place === "form" ? { name: root, keys, field: undefined } : undefined
  }
}
