import { LoadError } from "../loaders/document.ts"
import type { Located } from "../location.ts"
import type { Finder, ReferenceTarget } from "../references/finder.ts"
import { GRAMMAR, type Kind } from "../references/grammar.ts"

const DATA = new Set([
  "example",
  "examples",
  "default",
  "enum",
  "const",
  "value",
  "dataValue",
  "parameters",
  "requestBody",
])

/** Whether a member is the API's own data, where `$ref` is a key like any other. */
export function holdsData(kind: Kind | undefined, key: string): boolean {
  return kind !== undefined && DATA.has(key) && !GRAMMAR[kind].values && !GRAMMAR[kind].fields?.has(key)
}

/**
 * Follows a `$ref` that stands where the specification has none, as in an extension. Routewright reads
 * nothing there, but other tools do. Undefined where it leads to no JSON or YAML.
 */
export async function followLoose(
  reference: string,
  holder: Located,
  finder: Finder,
): Promise<ReferenceTarget | undefined> {
  if (!/^#|\.(json|ya?ml)(#|$)/i.test(reference)) return undefined
  for (;;) {
    const found = finder.find(reference, finder.around(holder.location), holder)
    if (found instanceof LoadError) return undefined
    if (!("needs" in found)) return found
    await finder.load(found.needs)
  }
}
