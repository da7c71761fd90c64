// Ways to say a thing in JSON Schema so that one mistake gives one error.

/** Copies a schema, with `change` applied to each object in it, the inner ones first. */
export function rewrite(schema, change) {
  const visit = (_key, value) => (value?.constructor === Object ? change(value) : value)
  return JSON.parse(JSON.stringify(schema), visit)
}

export function conditional(condition, whenTrue, whenFalse) {
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  return { if: condition, then: whenTrue, ...(whenFalse && { else: whenFalse }) }
}

/** Holds for an object whose `property` is `value`. */
export function having(property, value) {
  return { type: "object", required: [property], properties: { [property]: { const: value } } }
}

/** For a `oneOf` in which each branch has its own value of one property. */
export function chosenBy(property, branches) {
  return {
    properties: { [property]: { enum: Object.keys(branches) } },
    allOf: Object.entries(branches).map(([value, branch]) => conditional(having(property, value), branch)),
  }
}

/** Whatever stands beside a `$ref` is ignored. */
export function orReference(content) {
  return conditional(
    { type: "object", required: ["$ref"] },
    { properties: { $ref: { type: "string" } } },
    content,
  )
}

/** Says in 2020-12 what a node says in draft 4. `uniqueItems` on objects is left to the reader of operations. */
export function fromDraft4(node) {
  if (typeof node.$ref === "string") return { $ref: node.$ref.replace("#/definitions/", "#/$defs/") }
  if (node.exclusiveMinimum === true) return { type: node.type, exclusiveMinimum: node.minimum }
  if (node.uniqueItems === true && node.items?.type !== "string") return { ...node, uniqueItems: undefined }
  return node
}
