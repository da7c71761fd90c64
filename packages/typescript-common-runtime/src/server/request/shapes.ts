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

export function itemOf(shape: Shape): Shape {
  return shape.flatMap((alternative) => (alternative.type === "array" ? alternative.item(0) : []))
}

/** Whether the value, or an item of it, may be of this type. */
export function holds(shape: Shape, type: Alternative["type"]): boolean {
  return admits(shape, type) || admits(itemOf(shape), type)
}
