import type { Located, Location } from "../../location.ts"
import type { Description } from "../../references/description.ts"
import type { RawSchema } from "./raw-schema.ts"

/**
 * The `$dynamicAnchor`s in force, by name; the outermost resource wins. A schema is read once for each scope
 * that reaches it, so no dynamic reference is left for run time.
 */
export type DynamicScope = ReadonlyMap<string, string>

export const EMPTY_SCOPE: DynamicScope = new Map()

export function enterResource(
  scope: DynamicScope,
  location: Location,
  description: Description,
): DynamicScope {
  const anchors = description.dynamicAnchorsAround(location)
  return anchors.size === 0 ? scope : new Map([...anchors, ...scope])
}

/** The scope inside a schema, which starts a resource if it has an `$id`. */
export function scopeInside(raw: RawSchema, scope: DynamicScope): DynamicScope {
  return raw.has("$id") ? enterResource(scope, raw.location, raw.source.description) : scope
}

export function scopeKey(scope: DynamicScope): string {
  return scope.size === 0 ? "" : [...scope.values()].sort().join(" ")
}

/** What a schema's `$ref` and `$dynamicRef` lead to. */
export function targetsOf(raw: RawSchema, scope: DynamicScope): Located[] {
  const { description } = raw.source
  const { $ref, $dynamicRef } = raw.fields
  const anchor = $dynamicRef === undefined ? undefined : description.dynamicAnchorSought(raw.fields)
  const dynamic = (anchor === undefined ? undefined : scope.get(anchor)) ?? $dynamicRef
  return [$ref, dynamic].flatMap((reference) =>
    typeof reference === "string" ? description.resolve(reference) : [],
  )
}
