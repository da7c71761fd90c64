import { dereference, objectsOf } from "../schema/analysis.ts"
import type { RawSchema } from "../schema/keywords/raw-schema.ts"
import { intersect } from "../schema/merging/merge.ts"
import type { ObjectSchema, Schema } from "../schema/model.ts"

/**
 * `additionalProperties: false` sees only the `properties` beside it, so in an `allOf` it refuses what the other
 * members declare, and likewise beside `oneOf`. Nobody declares a property to have it refused.
 */
export function withDeclaredProperties(merged: Schema, members: readonly Schema[], raw: RawSchema): Schema {
  if (members.length < 2) return merged
  if (merged.kind !== "intersection") return withMembersProperties(merged, members, raw)
  const choices = merged.members.filter((it) => it.kind === "union" || it.kind === "tagged")
  const opened = merged.members.map((it) =>
    withBranchesProperties(withMembersProperties(it, members, raw), choices, raw),
  )
  return { ...merged, members: opened }
}

function withBranchesProperties(schema: Schema, choices: readonly Schema[], raw: RawSchema): Schema {
  if (schema.kind !== "object" || !isClosed(schema) || schema.patternProperties || schema.propertyNames)
    return schema
  const others = choices.flatMap(objectsOf)
  if (selects(schema, others)) return schema
  const names = new Set([schema, ...others].flatMap((it) => [...it.properties.keys()]))
  if (names.size === schema.properties.size || !raw.source.idioms.follows("closed-part", raw.location))
    return schema
  // This refuses other keys as before, and leaves the branches' own to them.
  return { ...schema, additionalProperties: undefined, propertyNames: { kind: "enum", values: [...names] } }
}

function withMembersProperties(merged: Schema, members: readonly Schema[], raw: RawSchema): Schema {
  const object = objectIn(merged)
  const isRefused = (schema: Schema) => schema.kind === "never"
  if (!object || ![...object.properties.values()].some(isRefused)) return merged

  const objects = members.flatMap((it) => objectIn(dereference(it)) ?? [])
  const selections = objects.filter((it) => selects(it, objects))
  const restored = [...object.properties].flatMap(([name, schema]) => {
    if (!isRefused(schema)) return []
    if (!object.required.has(name) && selections.some((it) => !it.properties.has(name))) return []
    const declared = intersect(
      objects.flatMap((it) => it.properties.get(name) ?? []),
      "copy",
    )
    const isShutOut = objects.some((it) => isClosed(it) && !it.properties.has(name))
    return isShutOut && !isRefused(declared) ? [[name, declared] as const] : []
  })
  if (restored.length === 0 || !raw.source.idioms.follows("closed-part", raw.location)) return merged

  const opened = { ...object, properties: new Map([...object.properties, ...restored]) }
  if (merged.kind !== "union") return opened
  return { ...merged, branches: merged.branches.map((it) => (it === object ? opened : it)) }
}

function objectIn(schema: Schema): ObjectSchema | undefined {
  return (schema.kind === "union" ? schema.branches : [schema]).find((it) => it.kind === "object")
}

function isClosed({ additionalProperties }: ObjectSchema): boolean {
  return additionalProperties?.kind === "never"
}

/** A closed member that only repeats some properties of the others is there to refuse the rest. */
function selects(member: ObjectSchema, all: readonly ObjectSchema[]): boolean {
  const isRepeated = (name: string) => all.some((it) => it !== member && it.properties.has(name))
  return isClosed(member) && member.properties.size > 0 && [...member.properties.keys()].every(isRepeated)
}
