import { keysOf, type Located } from "../location.ts"
import { field, fieldsOf } from "../values.ts"
import type { Kind } from "./grammar.ts"
import type { Site } from "./sites.ts"

/**
 * What `$recursiveRef: "#"` means. To the letter that is the file or the `$id` around it, but a description is
 * no schema. So it is the nearest schema with a `$recursiveAnchor`, or else the outermost one around it.
 */
export function recursionTargetOf({ holder, resource }: Site, kinds: ReadonlyMap<unknown, Kind>): Located {
  const around = [resource.root]
  for (const key of keysOf(holder.location.pointer.slice(resource.root.location.pointer.length))) {
    around.push(field(around.at(-1) ?? resource.root, key))
  }
  const anchored = around.filter(({ value }) => fieldsOf(value).$recursiveAnchor === true)
  const isSchema = ({ value }: Located) => kinds.get(value) === "schema"
  if (isSchema(resource.root) && (resource.document || anchored[0] === resource.root)) return resource.root
  return anchored.at(-1) ?? around.find(isSchema) ?? holder
}
