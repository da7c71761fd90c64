// Ajv, reading the description itself, so that a fault in Routewright's reading cannot hide behind its own rules.
import Ajv from "ajv/dist/2020.js"
import addFormats from "ajv-formats"

const CHECKED_FORMATS = ["date", "date-time", "time", "email", "hostname", "ipv4", "ipv6", "uri", "uuid"]
const ONE_SCHEMA = ["items", "additionalProperties", "not", "if", "then", "else", "contains", "propertyNames"]
const SCHEMA_LISTS = ["allOf", "anyOf", "oneOf", "prefixItems"]
const SCHEMA_MAPS = ["properties", "patternProperties", "dependentSchemas"]
const DROPPED = /^(x-|\$(id|schema|defs)$|id$|definitions$|examples?$|nullable$|discriminator$)/

/** Gives Ajv's errors for a reply's body, or undefined where Ajv cannot judge it. */
export function createSecondJudge(document) {
  const isOld = document.openapi.startsWith("3.0")
  const ajv = new Ajv({
    strict: false,
    validateSchema: false,
    logger: false,
    multipleOfPrecision: 6,
    inlineRefs: false,
    code: { optimize: false },
  })
  addFormats(ajv, CHECKED_FORMATS)
  const ids = new Map()

  const pointAt = (reference) =>
    reference
      .split("/")
      .slice(1)
      .reduce(
        (it, key) => it?.[decodeURIComponent(key).replaceAll("~1", "/").replaceAll("~0", "~")],
        document,
      )
  const resolve = (node) => (node?.$ref ? resolve(pointAt(node.$ref)) : node)

  function idOf(reference) {
    if (!ids.has(reference)) {
      ids.set(reference, `schema-${ids.size}`)
      ajv.addSchema(convert(pointAt(reference)), ids.get(reference))
    }
    return ids.get(reference)
  }

  /** OpenAPI's dialect as JSON Schema, for a response. */
  function convert(schema) {
    if (typeof schema !== "object") return schema
    if (isOld && schema.$ref) return orNull(schema, { $ref: idOf(schema.$ref) })
    const plain = Object.fromEntries(Object.entries(schema).filter(([keyword]) => !DROPPED.test(keyword)))
    plain.$ref &&= idOf(plain.$ref)
    for (const keyword of ONE_SCHEMA) plain[keyword] &&= convert(plain[keyword])
    for (const keyword of SCHEMA_LISTS) plain[keyword] &&= plain[keyword].map(convert)
    for (const keyword of SCHEMA_MAPS) {
      plain[keyword] &&= Object.fromEntries(
        Object.entries(plain[keyword]).map(([key, it]) => [key, convert(it)]),
      )
    }
    for (const [flag, bound] of Object.entries({
      exclusiveMinimum: "minimum",
      exclusiveMaximum: "maximum",
    })) {
      if (typeof plain[flag] === "boolean") plain[flag] = plain[flag] ? plain[bound] : undefined
    }
    plain.required &&= plain.required.filter((name) => !resolve(schema.properties?.[name])?.writeOnly)
    // A discriminator picks the branch, so the others may match too.
    if (schema.discriminator && plain.oneOf) Object.assign(plain, { anyOf: plain.oneOf, oneOf: undefined })
    return orNull(schema, plain)
  }

  function orNull({ nullable }, plain) {
    return isOld && nullable ? { anyOf: [{ type: "null" }, plain] } : plain
  }

  const validators = new Map()
  return (content, body) => {
    try {
      const schema = resolve(pointAt(`#${content.location.pointer.replaceAll("%", "%25")}`))?.schema
      if (schema === undefined) return undefined
      const key = JSON.stringify(schema)
      if (!validators.has(key)) validators.set(key, ajv.compile(convert(schema)))
      const validate = validators.get(key)
      return validate(body) ? [] : validate.errors.map((it) => `${it.instancePath} ${it.message}`)
    } catch {
      return undefined
    }
  }
}
