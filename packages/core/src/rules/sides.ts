// What a schema means in a request and in a response. Generated schemas and the rules here both go by it.
import { annotationOf, dereference } from "../schema/analysis.ts"
import type { EnumSchema, IntersectionSchema, Schema } from "../schema/model.ts"

export type Side = "request" | "response"

/** Whether a property with this schema is left out on a side. */
export function isDropped(schema: Schema, side: Side): boolean {
  return annotationOf(schema, side === "request" ? "readOnly" : "writeOnly") === true
}

/** The type of value that an open enum admits beside those that it lists. A constant opens only if it says so. */
export function openTypeOf(
  { values, extensibility }: EnumSchema,
  { hasOpenEnums }: { readonly hasOpenEnums?: boolean | undefined },
): "string" | "number" | undefined {
  if (!(extensibility ? extensibility === "open" : hasOpenEnums)) return undefined
  const listed = values.filter((value) => value !== null)
  if (listed.length < (extensibility ? 1 : 2)) return undefined
  return (["string", "number"] as const).find((type) => listed.every((value) => typeof value === type))
}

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
