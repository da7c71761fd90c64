// A description of one file keeps its references and ids as they were written.
import { absolute } from "../loaders/uris.ts"
import type { Normalized, ResolvedReference } from "../references/normalize.ts"
import type { Fields } from "../values.ts"

/** Whether no reference names a file. */
export function staysInOneFile({ description, references }: Normalized): boolean {
  const { uri } = description.root.location
  return references.every(
    ({ occurrence: { reference }, target }) =>
      !target ||
      reference.startsWith("#") ||
      (target.location.uri === uri && !absolute(reference, uri)?.startsWith(uri)),
  )
}

/** The references, by the object that holds them. */
export function referencesByHolder({ references }: Normalized): Map<unknown, ResolvedReference[]> {
  const byHolder = new Map<unknown, ResolvedReference[]>()
  for (const resolved of references) {
    const { value } = resolved.occurrence.holder
    byHolder.set(value, [...(byHolder.get(value) ?? []), resolved])
  }
  return byHolder
}

/** Undoes the normalizing of a reference, in a copy of its holder. */
export function restoreReference(holder: Fields, { occurrence, key }: ResolvedReference): void {
  if (!Object.hasOwn(holder, key)) return
  if (key !== occurrence.key) delete holder[key]
  holder[occurrence.key] = occurrence.reference
}

/**
 * The entry document as it was written, or undefined if there may be something to bundle. It is several times
 * quicker than a bundle, since it copies only the objects around a reference and shares the rest.
 */
export function verbatimDocument(normalized: Normalized): Fields | undefined {
  if (!staysInOneFile(normalized)) return undefined
  const byHolder = referencesByHolder(normalized)
  let mayNameFile = false

  function restored(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value
    if (!Array.isArray(value)) return restoredObject(value as Fields)
    const items = value.map(restored)
    return items.every((item, index) => item === value[index]) ? value : items
  }

  function restoredObject(object: Fields): Fields {
    const references = byHolder.get(object)
    let copy = references && { ...object }
    for (const key in object) {
      const member = object[key]
      if (typeof member === "string") {
        mayNameFile ||= isLoose(key) && !member.startsWith("#") && !(references && key === "$ref")
        continue
      }
      const part = restored(member)
      if (part === member) continue
      copy ??= { ...object }
      copy[key] = part
    }
    if (copy && references) for (const resolved of references) restoreReference(copy, resolved)
    return copy ?? object
  }

  const document = restoredObject(normalized.description.root.value)
  return mayNameFile ? undefined : document
}

/** Whether a key can name another file without being one of the description's references. */
function isLoose(key: string): boolean {
  return key === "$ref" || key === "externalValue" || key === "operationRef"
}
