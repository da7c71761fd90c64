import type { Alternative, Shape } from "./library.ts"

export function uniteShapes(shapes: readonly Shape[]): Shape {
  const [first] = shapes
  return first && shapes.length === 1 ? first : [...new Set(shapes.flat())]
}

/** One alternative for each type that all shapes admit, so that unions inside an `allOf` do not multiply. */
export function intersectShapes(shapes: readonly Shape[]): Shape {
  const [first] = shapes
  if (first && shapes.every((shape) => shape === first)) return first

  const accepts = (value: unknown) => shapes.every((shape) => shape.some((it) => it.accepts(value)))
  const all = shapes.flat()
  return [...new Set(all.map((it) => it.type))]
    .filter((type) => shapes.every((shape) => shape.some((it) => it.type === type || it.type === "any")))
    .map((type): Alternative => {
      if (type === "object") return { ...mergeObjects(shapes), accepts }
      if (type === "array")
        return {
          type,
          accepts,
          item: mergeParts(shapes, (it, index: number) => (it.type === type ? it.item(index) : [])),
        }
      const listed = shapes.find((shape) =>
        shape.every((it) => it.type !== "any" && (it.type !== "string" || it.values)),
      )
      if (type !== "string" || !listed) return { type, accepts }
      return { type, accepts, values: listed.flatMap((it) => (it.type === type ? (it.values ?? []) : [])) }
    })
}

function mergeObjects(shapes: readonly Shape[]) {
  const objects = shapes.flat().filter((it) => it.type === "object")
  const names = [...new Set(objects.flatMap((it) => it.names))]
  // An object that names nothing says nothing on which keys stay, unless none of them names any.
  const open = objects.some((it) => it.open && (it.names.length > 0 || names.length === 0))
  const property = mergeParts(shapes, (it, name: string) => (it.type === "object" ? it.property(name) : []))
  return { type: "object", names, open, property } as const
}

/** Remembers by the parts' shapes, not by key: keys come from requests, and there is no end to them. */
function mergeParts<Key>(shapes: readonly Shape[], partOf: (alternative: Alternative, key: Key) => Shape) {
  const known: { readonly parts: readonly Shape[]; readonly merged: Shape }[] = []
  return (key: Key): Shape => {
    const parts = shapes
      .map((shape) => [...new Set(shape.flatMap((it) => partOf(it, key)))])
      .filter((part) => part.length > 0)
    const entry = known.find((it) => areSame(it.parts, parts, (a, b) => areSame(a, b, Object.is)))
    if (entry) return entry.merged
    const merged = intersectShapes(parts)
    if (known.length < MOST_REMEMBERED) known.push({ parts, merged })
    return merged
  }
}

const MOST_REMEMBERED = 256

function areSame<T>(a: readonly T[], b: readonly T[], isSame: (a: T, b: T) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index] as T))
}
