import { RECURSIVE_ANCHOR } from "../references/resources.ts"
import type { Fields } from "../values.ts"

/** A reference in the bundle: `holder[key]`, at the pointer `from`, leads to the pointer `to`. */
export interface Arrow {
  readonly holder: Fields
  readonly key: string
  readonly from: string
  readonly to: string
  /** The dynamic anchor that it looks for. */
  readonly anchor?: string | undefined
}

/**
 * Writes each reference as a pointer from the top of the bundle. Only schemas with dynamic anchors, the
 * `scopes`, keep an `$id`. A pointer cannot lead out of such a schema, so whatever it refers to gets an `$id`
 * too.
 */
export function writeAddresses(
  arrows: readonly Arrow[],
  scopes: ReadonlySet<string>,
  schemaAt: (pointer: string) => Fields,
): void {
  const ids = new Map<string, string>()
  const identify = (pointer: string) => {
    const id = `urn:routewright:schema:${ids.size + 1}`
    ids.set(pointer, id)
    schemaAt(pointer).$id = id
  }
  const scopeOf = (pointer: string): string =>
    pointer === "" || ids.has(pointer) ? pointer : scopeOf(pointer.slice(0, pointer.lastIndexOf("/")))

  for (const scope of scopes) identify(scope)
  for (let known = 0; known < ids.size; ) {
    known = ids.size
    for (const { from, to } of arrows) if (scopeOf(from) !== "" && scopeOf(to) === "") identify(to)
  }

  for (const { holder, key, from, to, anchor } of arrows) {
    const scope = ids.size === 0 ? "" : scopeOf(to)
    const address = scope === "" || scope === scopeOf(from) ? "" : ids.get(scope)
    if (anchor === RECURSIVE_ANCHOR) {
      delete holder[key]
      holder.$recursiveRef = "#"
    } else holder[key] = `${address}#${anchor ?? asFragment(to.slice(scope.length))}`
  }
}

function asFragment(pointer: string): string {
  return pointer.replace(/[\s"#%<>[\\\]^`{|}]/g, encodeURIComponent)
}
