import type { Shape } from "../../../schema/library.ts"
import type { Serializations } from "../../../wire/styles.ts"
import { getOwn } from "../../values.ts"
import { Allowance } from "../allowance.ts"
import { convert, type Sent } from "../convert.ts"
import type { Decode, Pair } from "../pairs.ts"
import { admits, memberOf, namesOf, objectsOf, propertyOf } from "../shapes.ts"
import { createSlotFinder, type Field } from "./slots.ts"
import { FieldTree } from "./tree.ts"
import { createValueReader, type FieldsContext } from "./values.ts"

export interface FieldsReader {
  /** Builds the object that the pairs stand for. */
  read(pairs: Iterable<Pair<Sent>>, decode: Decode, allowance?: Allowance): unknown
  /** What the schema admits in a pair of this name. Undefined where the pair is ignored. */
  shapeOf(name: string): Shape | undefined
}

export function createFieldsReader(
  shape: Shape,
  styles: Serializations | undefined,
  context: FieldsContext,
): FieldsReader {
  const { place, limits } = context
  const fields = namesOf(shape).map((name): Field => {
    const serialization = getOwn(styles, name) ?? {}
    const own = propertyOf(shape, name)
    return {
      name,
      shape: own,
      serialization,
      read: createValueReader(name, own, serialization, context),
    }
  })
  const slotOf = createSlotFinder(
    fields,
    objectsOf(shape).some((object) => object.open),
    context,
  )

  const read: FieldsReader["read"] = (pairs, decode, allowance = new Allowance(limits)) => {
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
      const value =
        typeof raw !== "string" ? raw : isWhole ? field.read(raw, decodeHere, allowance) : decodeHere(raw)
      if (value !== undefined) tree.add(name, keys, value)
    }
    return convert({ fields: tree.fields }, shape)
  }
  const shapeOf = (name: string) => {
    const slot = slotOf(name)
    return slot && [slot.name, ...slot.keys].reduce(memberOf, shape)
  }
  return { read, shapeOf }
}
