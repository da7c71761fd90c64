import type { Alternative, Shape } from "../../schema/library.ts"

export type AlternativeOf<Type> = Alternative & { readonly type: Type }

export const ANYTHING: Shape = [{ type: "any", accepts: () => true }]

export function admits(shape: Shape, type: Alternative["type"]): boolean {
  return shape.some((alternative) => alternative.type === type)
}

export function objectsOf(shape: Shape): AlternativeOf<"object">[] {
  return shape.filter((alternative) => alternative.type === "object")
}

export function namesOf(shape: Shape): string[] {
  return [...new Set(objectsOf(shape).flatMap(({ names }) => names))]
}

export function propertyOf(shape: Shape, name: string): Shape {
  return objectsOf(shape).flatMap((object) => object.property(name))
}

export function itemOf(shape: Shape, index = 0): Shape {
  return shape.flatMap((alternative) => (alternative.type === "array" ? alternative.item(index) : []))
}

/** The shape under a key in brackets, which may name a property or an item. */
export function memberOf(shape: Shape, key: string): Shape {
  if (admits(shape, "any")) return ANYTHING
  const items = /^\d*$/.test(key) ? itemOf(shape, Number(key)) : []
  return [...new Set([...propertyOf(shape, key), ...items])]
}

/** The size past which the schema is sure to refuse binary data. */
export function mostBytesOf(shape: Shape): number {
  if (admits(shape, "any") || !admits(shape, "binary")) return Number.POSITIVE_INFINITY
  return Math.max(
    ...shape.map((it) => (it.type === "binary" ? (it.maxLength ?? Number.POSITIVE_INFINITY) : 0)),
  )
}

/** Whether the value, or an item of it, may be of this type. */
export function holds(shape: Shape, type: Alternative["type"]): boolean {
  return admits(shape, type) || admits(itemOf(shape), type)
}
