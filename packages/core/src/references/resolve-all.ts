import { didYouMean } from "../diagnostics/suggest.ts"
import { LoadError } from "../loaders/document.ts"
import { isRemote } from "../loaders/uris.ts"
import { field, fieldsOf } from "../values.ts"
import { type Finder, type Need, type Target, targetAt } from "./finder.ts"
import type { Kind } from "./grammar.ts"
import { recursionTargetOf } from "./recursive.ts"
import type { Resource } from "./resources.ts"
import type { Site } from "./sites.ts"

const PARALLEL_DOWNLOADS = 8

/**
 * Resolves each pending reference, loading documents as needed. `settle` may queue further references.
 * Returns the failures. Those are retried for as long as others succeed, since any newly loaded file may
 * declare the missing `$id`.
 */
export async function resolveAll(
  pending: Site[],
  finder: Finder,
  kinds: ReadonlyMap<unknown, Kind>,
  settle: (site: Site, target: Target) => void,
): Promise<Map<Site, LoadError>> {
  const failures = new Map<Site, LoadError>()
  let progressed = false
  while (pending.length > 0) {
    const waiting = new Map<Site, string>()
    for (const site of pending) {
      const found = find(site, finder, kinds)
      if (found instanceof LoadError) failures.set(site, found)
      else if ("needs" in found) waiting.set(site, found.needs)
      else {
        settle(site, found)
        progressed = true
      }
    }
    pending.length = 0
    await Promise.all(nextLoads(waiting.values()).map((uri) => finder.load(uri)))
    for (const site of waiting.keys()) pending.push(site)
    if (waiting.size > 0 || !progressed) continue
    for (const site of failures.keys()) pending.push(site)
    failures.clear()
    progressed = false
  }
  return failures
}

function find(site: Site, finder: Finder, kinds: ReadonlyMap<unknown, Kind>): Target | Need | LoadError {
  if (site.role === "mapping") return findMapped(site, finder)
  if (site.role === "$recursiveRef" && site.reference === "#") {
    return targetAt(recursionTargetOf(site, kinds), "")
  }
  return finder.find(site.reference, site.resource, site.holder)
}

/** Local files go first: they may declare the ids that would otherwise be sought on the network. */
function nextLoads(needs: Iterable<string>): string[] {
  const uris = [...new Set(needs)]
  const local = uris.filter((uri) => !isRemote(uri))
  return local.length > 0 ? local : uris.slice(0, PARALLEL_DOWNLOADS)
}

/** A discriminator's mapping holds a reference, or the name of a component of its own or the entry document. */
function findMapped({ reference, resource, holder }: Site, finder: Finder): Target | Need | LoadError {
  const schemasOf = ({ root }: Resource) => field(field(root, "components"), "schemas")
  const sections = [resource.document ?? resource, finder.entry].map(schemasOf)
  const component = sections.map((it) => field(it, reference)).find(({ value }) => value !== undefined)
  if (component) return targetAt(component, "")
  if (/[#/:]|\.(json|ya?ml)$/i.test(reference)) return finder.find(reference, resource, holder)
  const names = sections.flatMap(({ value }) => Object.keys(fieldsOf(value)))
  const message = `No schema is named \`${reference}\`.`
  return new LoadError({ code: "dangling-reference", message, advice: didYouMean(reference, names) })
}
