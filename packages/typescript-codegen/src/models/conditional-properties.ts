import { dereference, type ObjectSchema, type Schema } from "@routewright/core"

/**
 * The properties that only an intersection's conditions declare, as one object in which all are optional. They
 * reach the program when their branch applies and are dropped otherwise, so that is their exact type.
 */
export function conditionalProperties(members: readonly Schema[]): Schema[] {
  const plain = objectsAmong(members)
  const dropsOthers =
    plain.some((it) => it.properties.size > 0) &&
    plain.every((it) => !it.additionalProperties && !it.patternProperties)
  if (!dropsOthers) return []

  const conditionals = members.filter((member) => member.kind === "conditional")
  const declarations = objectsAmong(conditionals.flatMap((it) => [it.condition, it.whenTrue, it.whenFalse]))
    .flatMap((object) => [...object.properties])
    .filter(([name]) => !plain.some((object) => object.properties.has(name) || object.required.has(name)))

  const properties = new Map<string, Schema>()
  for (const [name, schema] of declarations) {
    const branches = [properties.get(name) ?? [], schema].flat()
    properties.set(name, { kind: "union", exclusive: false, branches })
  }
  return properties.size > 0 ? [{ kind: "object", properties, required: new Set() }] : []
}

function objectsAmong(schemas: readonly Schema[]): ObjectSchema[] {
  return schemas.map(dereference).filter((schema) => schema.kind === "object")
}
