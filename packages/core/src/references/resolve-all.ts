import { didYouMean } from "../diagnostics/suggest.ts"
import { LoadError } from "../loaders/document.ts"
import { isRemote } from "../loaders/uris.ts"
import { field, fieldsOf } from "../values.ts"
import { type Finder, type Need, type ReferenceTarget, targetAt } from "./finder.ts"
import type { Kind } from "./grammar.ts"
import type { Occurrence } from "./occurrences.ts"
import { recursionTargetOf } from "./recursive.ts"
import type { Resource } from "./resources.ts"

const PARALLEL_DOWNLOADS = 8

/**
 * Resolves each pending reference, loading documents as needed. `settle` may queue further references.
 * Returns the failures. Those are retried for as long as others succeed, since any newly loaded file may
 * declare the missing `$id`.
 */
export async function resolveAll(
  pending: Occurrence[],
  finder: Finder,
  kinds: ReadonlyMap<unknown, Kind>,
  settle: (occurrence: Occurrence, target: ReferenceTarget) => void,
): Promise<Map<Occurrence, LoadError>> {
  const failures = new Map<Occurrence, LoadError>()
  let progressed = false
  while (pending.length > 0) {
    const waiting = new Map<Occurrence, string>()
    for (const occurrence of pending) {
      const found = find(occurrence, finder, kinds)
      if (found instanceof LoadError) failures.set(occurrence, found)
      else if ("needs" in found) waiting.set(occurrence, found.needs)
      else {
        settle(occurrence, found)
        progressed = true
      }
    }
    pending.length = 0
    await Promise.all(nextLoads(waiting.values()).map((uri) => finder.load(uri)))
    for (const occurrence of waiting.keys()) pending.push(occurrence)
    if (waiting.size > 0 || !progressed) continue
    for (const occurrence of failures.keys()) pending.push(occurrence)
    failures.clear()
    progressed = false
  }
  return failures
}

function find(
  occurrence: Occurrence,
  finder: Finder,
  kinds: ReadonlyMap<unknown, Kind>,
): ReferenceTarget | Need | LoadError {
  if (occurrence.form === "mapping") return findMapped(occurrence, finder)
  if (occurrence.form === "$recursiveRef" && occurrence.reference === "#") {
    return targetAt(recursionTargetOf(occurrence, kinds), "")
  }
  return finder.find(occurrence.reference, occurrence.resource, occurrence.holder)
}

/** Local files go first: they may declare the ids that would otherwise be sought on the network. */
function nextLoads(needs: Iterable<string>): string[] {
  const uris = [...new Set(needs)]
  const local = uris.filter((uri) => !isRemote(uri))
  return local.length > 0 ? local : uris.slice(0, PARALLEL_DOWNLOADS)
}

/** A discriminator's mapping holds a reference, or the name of a component of its own or the entry document. */
function findMapped(
  { reference, resource, holder }: Occurrence,
  finder: Finder,
): ReferenceTarget | Need | LoadError {
  const schemasOf = ({ root }: Resource) => field(field(root, "components"), "schemas")
  const sections = [resource.document ?? resource, finder.entry].map(schemasOf)
  const component = sections.map((it) => field(it, reference)).find(({ value }) => value !== undefined)
  if (component) return targetAt(component, "")
  if (/[#/:]|\.(json|ya?ml)$/i.test(reference)) return finder.find(reference, resource, holder)
  const names = sections.flatMap(({ value }) => Object.keys(fieldsOf(value)))
  const message = `No schema is named \`${reference}\`.`
  return new LoadError({ code: "dangling-reference", message, advice: didYouMean(reference, names) })
}
