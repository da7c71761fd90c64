import fs from "node:fs"
import { load } from "js-yaml"

const ANNOTATIONS = /^(x-|example$|nullable$|discriminator$)/

/** A schema of OpenAPI 3.0 as JSON Schema, with its components under `$defs`. */
function asJsonSchema(schema) {
  if (typeof schema !== "object") return schema
  if (schema.$ref) return { $ref: schema.$ref.replace("#/components/schemas/", "#/$defs/") }
  const plain = Object.fromEntries(Object.entries(schema).filter(([keyword]) => !ANNOTATIONS.test(keyword)))
  for (const keyword of ["items", "additionalProperties", "not"])
    plain[keyword] &&= asJsonSchema(plain[keyword])
  for (const keyword of ["allOf", "anyOf", "oneOf"]) plain[keyword] &&= plain[keyword].map(asJsonSchema)
  plain.properties &&= eachAsJsonSchema(plain.properties)
  if (!schema.nullable) return plain
  return plain.type ? { ...plain, type: [plain.type, "null"] } : { anyOf: [plain, { type: "null" }] }
}

function eachAsJsonSchema(schemas) {
  return Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, asJsonSchema(schema)]))
}

/** The schemas of the request and the reply of the POST at `path`, for hand-written servers. */
export function jsonSchemasOf(file, path) {
  const text = fs.readFileSync(file, "utf8")
  const { paths, components } = file.endsWith(".json") ? JSON.parse(text) : load(text)
  const { requestBody, responses } = paths[path].post
  const $defs = eachAsJsonSchema(components.schemas)
  const schemaOf = ({ content }) => ({ ...asJsonSchema(content["application/json"].schema), $defs })
  return { request: schemaOf(requestBody), reply: schemaOf(responses[201]) }
}
