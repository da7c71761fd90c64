import { keysOf, type Located } from "../location.ts"
import { field, fieldsOf } from "../values.ts"
import type { Kind } from "./grammar.ts"
import type { Occurrence } from "./occurrences.ts"

/**
 * What `$recursiveRef: "#"` refers to. Literally that is the enclosing `$id` or the file, but a whole
 * description is not a schema. So it is taken to be the nearest schema with a `$recursiveAnchor`, or else the
 * outermost enclosing schema.
 */
export function recursionTargetOf(
  { holder, resource }: Occurrence,
  kinds: ReadonlyMap<unknown, Kind>,
): Located {
  const around = [resource.root]
  for (const key of keysOf(holder.location.pointer.slice(resource.root.location.pointer.length))) {
    around.push(field(around.at(-1) ?? resource.root, key))
  }
  const anchored = around.filter(({ value }) => fieldsOf(value).$recursiveAnchor === true)
  const isSchema = ({ value }: Located) => kinds.get(value) === "schema"
  if (isSchema(resource.root) && (resource.document || anchored[0] === resource.root)) return resource.root
  return anchored.at(-1) ?? around.find(isSchema) ?? holder
}
