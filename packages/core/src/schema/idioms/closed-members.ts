// `additionalProperties: false` sees only the `properties` beside it, so it refuses what the other members of an
// `allOf` declare, and the branches of a `oneOf` beside it. Nobody declares a property to have it refused.
import { dereference, objectsOf } from "../analysis.ts"
import type { RawSchema } from "../keywords/raw-schema.ts"
import { intersect } from "../merging/merge.ts"
import type { ObjectSchema, Schema } from "../model.ts"

/**
 * Lets a closed object admit the properties that the other members declare. `merged` is the merge of
 * `members`.
 */
export function withDeclaredProperties(merged: Schema, members: readonly Schema[], raw: RawSchema): Schema {
  if (members.length < 2) return merged
  const parts = merged.kind === "intersection" ? merged.members : [merged]
  const [first, ...others] = parts
  // Whatever could be merged comes first.
  const object = first && objectIn(first)
  if (!object || !isClosed(object)) return merged

  const choices = others.filter((it) => it.kind === "union" || it.kind === "tagged")
  const opened = admittingBranches(admittingMembers(object, members), choices.flatMap(objectsOf))
  if (opened === object || !raw.source.idioms.follows("closed-part", raw.location)) return merged
  const changed =
    first.kind === "union"
      ? { ...first, branches: first.branches.map((it) => (it === object ? opened : it)) }
      : opened
  return merged.kind === "intersection" ? { ...merged, members: [changed, ...others] } : changed
}

/** Restores the properties that merging turned into `never` because a closed member does not declare them. */
function admittingMembers(object: ObjectSchema, members: readonly Schema[]): ObjectSchema {
  const objects = members.flatMap((it) => objectIn(dereference(it)) ?? [])
  const selections = objects.filter((it) => selects(it, objects))
  const restored = [...object.properties].flatMap(([name, { kind }]) => {
    const lacksIt = (it: ObjectSchema) => isClosed(it) && !it.properties.has(name)
    if (kind !== "never" || !objects.some(lacksIt)) return []
    if (selections.some(lacksIt) && !object.required.has(name)) return []
    const declarations = objects.flatMap((it) => it.properties.get(name) ?? [])
    const declared = intersect(declarations, "copy")
    return declared.kind === "never" ? [] : [[name, declared] as const]
  })
  return restored.length > 0
    ? { ...object, properties: new Map([...object.properties, ...restored]) }
    : object
}

function admittingBranches(object: ObjectSchema, branches: readonly ObjectSchema[]): ObjectSchema {
  if (object.patternProperties || object.propertyNames || selects(object, branches)) return object
  const names = new Set([object, ...branches].flatMap((it) => [...it.properties.keys()]))
  if (names.size === object.properties.size) return object
  // `propertyNames` still refuses undeclared keys, and leaves the branches to check their own properties.
  return { ...object, additionalProperties: undefined, propertyNames: { kind: "enum", values: [...names] } }
}

/** The object that a schema is, or the only one among its branches. */
function objectIn(schema: Schema): ObjectSchema | undefined {
  const objects = (schema.kind === "union" ? schema.branches : [schema]).filter((it) => it.kind === "object")
  return objects.length === 1 ? objects[0] : undefined
}

function isClosed({ additionalProperties }: ObjectSchema): boolean {
  return additionalProperties?.kind === "never"
}

/**
 * Whether a closed member only repeats some properties of the others. Its author then wants to refuse the
 * rest.
 */
function selects(member: ObjectSchema, all: readonly ObjectSchema[]): boolean {
  const isRepeated = (name: string) => all.some((it) => it !== member && it.properties.has(name))
  return isClosed(member) && member.properties.size > 0 && [...member.properties.keys()].every(isRepeated)
}
