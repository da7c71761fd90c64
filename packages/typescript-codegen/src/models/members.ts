import { dereference, type IntersectionSchema, type Schema } from "@routewright/core"
import { isDropped, type Side } from "./reading.ts"

/** An intersection's members on one side: what one member drops there, the others do not require. */
export function membersOf({ members }: IntersectionSchema, side: Side): readonly Schema[] {
  const dropped = new Set(members.flatMap((member) => droppedBy(member, side)))
  return dropped.size === 0 ? members : members.map((member) => withoutRequiring(member, dropped))
}

function droppedBy(member: Schema, side: Side): string[] {
  const schema = dereference(member)
  const objects =
    schema.kind === "union"
      ? schema.branches
      : schema.kind === "tagged"
        ? schema.cases.map((it) => it.schema)
        : [schema]
  const [first = [], ...others] = objects
    .map(dereference)
    .filter((it) => it.kind === "object")
    .map((object) => [...object.properties].flatMap(([name, it]) => (isDropped(it, side) ? name : [])))
  return first.filter((name) => others.every((names) => names.includes(name)))
}

function withoutRequiring(schema: Schema, names: ReadonlySet<string>): Schema {
  if (schema.kind === "union")
    return { ...schema, branches: schema.branches.map((it) => withoutRequiring(it, names)) }
  if (schema.kind === "conditional") {
    return {
      ...schema,
      whenTrue: withoutRequiring(schema.whenTrue, names),
      whenFalse: withoutRequiring(schema.whenFalse, names),
    }
  }
  const object = dereference(schema)
  if (object.kind !== "object") return schema
  const required = [...object.required].filter((name) => !names.has(name) || object.properties.has(name))
  return required.length === object.required.size ? schema : { ...object, required: new Set(required) }
}
