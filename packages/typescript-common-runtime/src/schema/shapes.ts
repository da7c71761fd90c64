import type { Alternative, Shape } from "./library.ts"

const MOST_REMEMBERED = 256

/** Whether a bigint is wanted anywhere in a value. It reads every schema within reach, so keep the result. */
export function holdsBigInteger(shape: Shape): boolean {
  const found = new Set([shape])
  for (const alternatives of found) {
    for (const it of alternatives) {
      if (it.type === "number" && it.isBig) return true
      if (it.type === "array" || it.type === "object") for (const part of it.parts?.() ?? []) found.add(part)
    }
  }
  return false
}

export function uniteShapes(shapes: readonly Shape[]): Shape {
  const [first] = shapes
  return first && shapes.length === 1 ? first : [...new Set(shapes.flat())]
}

/** One alternative for each type that all shapes admit, so that unions inside an `allOf` do not multiply. */
export function intersectShapes(
  shapes: readonly Shape[],
  accepts: (value: unknown) => boolean = (value) =>
    shapes.every((shape) => shape.some((it) => it.accepts(value))),
): Shape {
  const [first] = shapes
  if (first && shapes.every((shape) => shape === first)) return first

  const all = shapes.flat()
  return [...new Set(all.map((it) => it.type))]
    .filter((type) => shapes.every((shape) => shape.some((it) => it.type === type || it.type === "any")))
    .map((type): Alternative => {
      if (type === "number") return { type, accepts, isBig: all.some((it) => it.type === type && it.isBig) }
      if (type === "binary") return { type, accepts, ...mergeSizes(shapes) }
      const parts = () => all.flatMap((it) => ("parts" in it && it.type === type ? (it.parts?.() ?? []) : []))
      if (type === "object") return { ...mergeObjects(shapes), accepts, parts }
      if (type === "array")
        return {
          type,
          accepts,
          parts,
          item: mergeParts(shapes, (it, index: number) => (it.type === type ? it.item(index) : [])),
        }
      const listed = shapes.find((shape) =>
        shape.every((it) => it.type !== "any" && (it.type !== "string" || it.values)),
      )
      if (type !== "string" || !listed) return { type, accepts }
      return { type, accepts, values: listed.flatMap((it) => (it.type === type ? (it.values ?? []) : [])) }
    })
}

/** Each shape bounds a file by the widest of its alternatives. */
function mergeSizes(shapes: readonly Shape[]) {
  const files = shapes
    .filter((shape) => shape.every((it) => it.type !== "any"))
    .map((shape) => shape.filter((it) => it.type === "binary"))
  const min = Math.max(...files.map((each) => Math.min(...each.map((it) => it.minLength ?? 0))))
  const max = Math.min(...files.map((each) => Math.max(...each.map((it) => it.maxLength ?? Infinity))))
  return { minLength: min > 0 ? min : undefined, maxLength: max < Infinity ? max : undefined }
}

function mergeObjects(shapes: readonly Shape[]) {
  const objects = shapes.flat().filter((it) => it.type === "object")
  const names = [...new Set(objects.flatMap((it) => it.names))]
  // An object that names nothing says nothing on which keys stay, unless none of them names any.
  const open = objects.some((it) => it.open && (it.names.length > 0 || names.length === 0))
  const property = mergeParts(shapes, (it, name: string) => (it.type === "object" ? it.property(name) : []))
  return { type: "object", names, open, property } as const
}

/**
 * The same parts give the same shape, which decoders rely on. It remembers by parts and not by key, since keys
 * come from requests without end; but for the last key, which nested unions ask for many times in a row.
 */
function mergeParts<Key>(shapes: readonly Shape[], partOf: (alternative: Alternative, key: Key) => Shape) {
  const known: { readonly parts: readonly Shape[]; readonly merged: Shape }[] = []
  let last: { readonly key: Key; readonly merged: Shape } | undefined

  function merge(parts: readonly Shape[]): Shape {
    const entry = known.find((it) => areSame(it.parts, parts, (a, b) => areSame(a, b, Object.is)))
    const merged = entry?.merged ?? intersectShapes(parts)
    if (!entry && known.length < MOST_REMEMBERED) known.push({ parts, merged })
    return merged
  }

  return (key: Key): Shape => {
    if (!last || last.key !== key) {
      const parts = shapes.map((shape) => [...new Set(shape.flatMap((it) => partOf(it, key)))])
      last = { key, merged: merge(parts.filter((part) => part.length > 0)) }
    }
    return last.merged
  }
}

function areSame<T>(a: readonly T[], b: readonly T[], isSame: (a: T, b: T) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index] as T))
}
