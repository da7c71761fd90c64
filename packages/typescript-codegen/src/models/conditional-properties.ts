import { dereference, type ObjectSchema, objectsOf, type Schema } from "@routewright/core"

/**
 * The properties that only an intersection's conditions declare, as one object in which all are optional. They
 * reach the program when their branch applies and are dropped otherwise, so that is their exact type.
 */
export function conditionalProperties(members: readonly Schema[]): Schema[] {
  const conditionals = members.filter((member) => member.kind === "conditional")
  const plain = objectsAmong(members)
  if (conditionals.length === 0 || !plain.some((it) => it.properties.size > 0)) return []

  // Schemas that apply together. A key that one of them only names has the type that another gives it.
  const outcomes = conditionals.flatMap((it) => [[it.condition, it.whenTrue], [it.whenFalse]])
  const others = members.filter((member) => member.kind !== "conditional" && member.kind !== "not")
  const isKeptOtherwise = (name: string) =>
    others.flatMap(objectsOf).some((it) => mayKeep(it, name)) ||
    outcomes.some(
      (schemas) =>
        !objectsAmong(schemas).some((it) => it.properties.has(name)) &&
        schemas.flatMap(objectsOf).some((it) => mayKeep(it, name)),
    )

  const properties = new Map<string, Schema>()
  for (const [name, schema] of objectsAmong(outcomes.flat()).flatMap((object) => [...object.properties])) {
    const branches = [properties.get(name) ?? [], schema].flat()
    properties.set(name, { kind: "union", exclusive: false, branches })
  }
  for (const name of [...properties.keys()].filter(isKeptOtherwise)) {
    if (plain.some((it) => it.properties.has(name) || it.required.has(name))) properties.delete(name)
    else properties.set(name, { kind: "any" })
  }
  const dropsOthers = plain.every((it) => !it.additionalProperties && !it.patternProperties)
  return dropsOthers && properties.size > 0 ? [{ kind: "object", properties, required: new Set() }] : []
}

function mayKeep(object: ObjectSchema, name: string): boolean {
  const { properties, required, dependentRequired = [], additionalProperties, patternProperties } = object
  const admitsOthers =
    patternProperties !== undefined || (additionalProperties ?? { kind: "never" }).kind !== "never"
  return (
    admitsOthers ||
    properties.has(name) ||
    required.has(name) ||
    [...dependentRequired].flat(2).includes(name)
  )
}

function objectsAmong(schemas: readonly Schema[]): ObjectSchema[] {
  return schemas.map(dereference).filter((schema) => schema.kind === "object")
}
