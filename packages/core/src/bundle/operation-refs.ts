import { LoadError } from "../loaders/document.ts"
import type { Located } from "../location.ts"
import type { Finder } from "../references/finder.ts"
import type { Fields } from "../values.ts"

/** What a link's `operationRef` names. A file that nothing else refers to is another API, and is not loaded. */
export function linkedOperation(link: Located<Fields>, finder: Finder): Located | undefined {
  const { operationRef } = link.value
  if (typeof operationRef !== "string") return undefined
  const found = finder.find(operationRef, finder.around(link.location), link)
  return found instanceof LoadError || "needs" in found ? undefined : found
}

/** The fragment of an `operationRef` such as `../openapi.yaml#/paths/~1a/get`, which names the entry document. */
export function fragmentInEntry(link: Located<Fields>, finder: Finder): string | undefined {
  const [, address, fragment] = /^([^#]*)(#.*)$/s.exec(String(link.value.operationRef)) ?? []
  const { uri = "" } = finder.addressOf(address ?? "", link)
  return finder.resources.get(uri) === finder.entry ? fragment : undefined
}
