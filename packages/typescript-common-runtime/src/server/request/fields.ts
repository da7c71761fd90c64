import type { Shape } from "../../schema/library.ts"
import type { Serializations } from "../../wire/styles.ts"
import { getOwn } from "../values.ts"
import { convert, type Sent } from "./convert.ts"
import { FieldTree } from "./field-tree.ts"
import { createValueReader } from "./field-values.ts"
import type { Decode, Pair } from "./pairs.ts"
import { admits, namesOf, objectsOf, propertyOf } from "./shapes.ts"
import { createSlotFinder, type Field, type Setting } from "./slots.ts"

/** Builds the object that the pairs stand for. */
export type FieldsReader = (pairs: Iterable<Pair<Sent>>, decode: Decode) => unknown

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
