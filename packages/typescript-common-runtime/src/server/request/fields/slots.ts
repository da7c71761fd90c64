import type { Shape } from "../../../schema/library.ts"
import { bracketKeys } from "../../../wire/pairs.ts"
import type { Serialization } from "../../../wire/styles.ts"
import { breach } from "../../breach.ts"
import { decodeLiteral } from "../../routing/segment.ts"
import { admits, namesOf, objectsOf } from "../shapes.ts"
import { explodes, type FieldsContext, type ValueReader } from "./values.ts"

export interface Field {
  readonly name: string
  readonly shape: Shape
  readonly serialization: Serialization
  readonly read: ValueReader
}

/**
 * Where a pair's value belongs. For `filter[size][max]=3`, `name` is `filter` and `keys` is
 * `["size", "max"]`.
 */
interface Slot {
  readonly name: string
  readonly keys: readonly string[]
  readonly field: Field | undefined
}

/** Says where a pair of some name belongs, if anywhere. */
type SlotFinder = (name: string) => Slot | undefined

export function createSlotFinder(
  fields: readonly Field[],
  isOpen: boolean,
  { place, limits, foreign = [] }: FieldsContext,
): SlotFinder {
  // The members of an exploded object are sent under their own names. In a form, an object field without a
  // style counts as exploded too, unless the form itself admits undeclared names.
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
  const find: SlotFinder = (sentName) => {
    const exact = slots.get(sentName)
    if (exact !== undefined || foreign.includes(sentName)) return exact
    // A declared name may itself have brackets, as `page[ids]` does, and a client may append `[]` for a list.
    const listed = takesBrackets && sentName.endsWith("][]") ? slots.get(sentName.slice(0, -2)) : undefined
    if (listed !== undefined) return listed
    const bracket = takesBrackets ? sentName.indexOf("[") : -1
    const keys = (bracket > 0 && bracketKeys(sentName.slice(bracket), limits.depth)) || []
    const root = keys.length > 0 ? sentName.slice(0, bracket) : sentName
    const slot = slots.get(root)
    if (slot !== undefined) return { name: slot.name, keys: slot.keys.concat(keys), field: slot.field }
    if (takesBrackets && root === "__proto__") throw breach([root], "is not allowed as a key")
    if (catchAll !== undefined && root !== "")
      return { name: catchAll.name, keys: [root, ...keys], field: catchAll }
    // An undeclared form field is passed on, for the schema to judge. An undeclared parameter is ignored.
    return place === "form" ? { name: root, keys, field: undefined } : undefined
  }
  return place === "cookie" ? decodingMembers(find) : find
}

/** A cookie's own name is sent as it is, but the form style percent-encodes the keys of an exploded object. */
function decodingMembers(find: SlotFinder): SlotFinder {
  const isEncoded = (slot: Slot) => slot.keys.length > 0 && slot.field?.serialization.style !== "cookie"
  return (name) => {
    const asSent = find(name)
    if (!name.includes("%") || (asSent && !isEncoded(asSent))) return asSent
    const decoded = find(decodeLiteral(name))
    return decoded && isEncoded(decoded) ? decoded : undefined
  }
}
