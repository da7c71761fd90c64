import { absolute } from "../loaders/uris.ts"
import type { Located } from "../location.ts"
import { entriesOf, type Fields, field, fieldsOf, isObject, setMember } from "../values.ts"

/**
 * Turns a reference to a map into one reference for each of its entries. Where that map is a reference in
 * turn, the holder is left with its `$ref`.
 */
export function spread(holder: Fields, map: Located): void {
  for (const [key, { value, location }] of entriesOf(map)) {
    if (Object.hasOwn(holder, key)) continue
    if (key === "$ref" && typeof value === "string") holder.$ref = rebased(value, location.uri)
    else if (typeof value === "boolean") setMember(holder, key, value)
    else if (isObject(value)) {
      setMember(holder, key, { $ref: `${location.uri}#${location.pointer.replaceAll("%", "%25")}` })
    }
  }
}

/**
 * The map of schemas that a `$ref` in place of a map stands for. `properties: { $ref: Pet }` usually means
 * the properties of `Pet`. But some authors also keep a bare map of properties under `components.schemas`,
 * and that is used as it is.
 */
export function schemaMapIn(target: Located, standsAsSchema: boolean): Located {
  const { type, properties } = fieldsOf(target.value)
  const hasProperties =
    isObject(properties) && Object.values(properties).every((it) => isObject(it) || typeof it === "boolean")
  return typeof type === "string" || (standsAsSchema && hasProperties) ? field(target, "properties") : target
}

function rebased(reference: string, base: string): string {
  return reference.replace(/^[^#]*/, (address) => absolute(address, base) ?? address)
}
