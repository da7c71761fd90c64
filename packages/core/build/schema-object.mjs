import { createRequire } from "node:module"
import { conditional } from "./restating.mjs"

const require = createRequire(import.meta.url)
const VOCABULARIES = [
  "core",
  "applicator",
  "unevaluated",
  "validation",
  "meta-data",
  "format-annotation",
  "content",
]
const TEXT = { type: "string" }
const FLAG = { type: "boolean" }

/**
 * The official schemas of 3.1 and 3.2 leave Schema Objects unchecked. This checks them: the meta-schemas of
 * JSON Schema 2020-12 joined into one, and the keywords that OpenAPI adds.
 */
export function schemaObject(version) {
  const metas = VOCABULARIES.map((name) => require(`ajv/dist/refs/json-schema-2020-12/meta/${name}.json`))
  const $defs = Object.assign({}, ...metas.map((meta) => meta.$defs))
  const properties = Object.assign({}, ...metas.map((meta) => meta.properties), addedKeywords(version))
  const name = { ...TEXT, ...$defs.simpleTypes }
  properties.type = conditional(
    { type: "array" },
    { ...properties.type.anyOf[1], items: name },
    $defs.simpleTypes,
  )

  const inline = (_key, value) => {
    if (value?.$dynamicRef === "#meta") return { $dynamicRef: "#meta" }
    if (typeof value?.$ref !== "string" || value.$ref.endsWith("external-documentation")) return value
    const { $ref, ...rest } = value
    return JSON.parse(JSON.stringify({ ...$defs[$ref.split("/").at(-1)], ...rest }), inline)
  }
  const otherDialect = {
    type: "object",
    required: ["$schema"],
    properties: { $schema: { not: { pattern: "/draft/2020-12/|spec\\.openapis\\.org" } } },
  }
  const keywords = JSON.parse(JSON.stringify(properties), inline)
  return { type: ["object", "boolean"], ...conditional(otherDialect, true, { propertiesByKey: keywords }) }
}

function addedKeywords(version) {
  const closed = (properties, rest) => ({
    type: "object",
    properties,
    patternProperties: { "^x-": true },
    additionalProperties: false,
    ...rest,
  })
  const discriminator = { propertyName: TEXT, mapping: { type: "object", additionalProperties: TEXT } }
  const xml = { name: TEXT, namespace: TEXT, prefix: TEXT, attribute: FLAG, wrapped: FLAG }
  if (version === "3.2") {
    discriminator.defaultMapping = TEXT
    xml.nodeType = { enum: ["element", "attribute", "text", "cdata", "none"] }
  }
  const replacedByNodeType = ["attribute", "wrapped"].map((key) => ({ not: { required: ["nodeType", key] } }))
  return {
    discriminator: closed(discriminator, { required: ["propertyName"] }),
    xml: closed(xml, { allOf: replacedByNodeType }),
    externalDocs: { $ref: "#/$defs/external-documentation" },
  }
}
