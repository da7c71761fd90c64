import type { Finding } from "../diagnostics/reporter.ts"
import { didYouMean } from "../diagnostics/suggest.ts"
import { keysOf, type Location, within } from "../location.ts"
import type { OpenApiVersion } from "../references/description.ts"
import { fieldsOf, textOf } from "../values.ts"
import { fieldMeant, namesIn, type SchemaError, unknownKeyOf } from "./schema-error.ts"

export type Version = OpenApiVersion | "2.0"

type Wording = Omit<Finding, "location">

const TYPES: Readonly<Record<string, string>> = {
  object: "a mapping",
  array: "a list",
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  null: "empty",
}

const SINCE_3_1 = new Set(
  `$id $schema $defs $anchor $comment const examples if then else prefixItems contains patternProperties
  propertyNames dependentRequired dependentSchemas unevaluatedItems unevaluatedProperties contentEncoding
  contentMediaType webhooks pathItems`.split(/\s+/),
)

const SINCE_3_0 = new Set(
  `components servers requestBody content callbacks links trace style explode oneOf anyOf not nullable
  writeOnly`.split(/\s+/),
)

/** Puts an error in plain words. `root` is where the validated value stands. */
export function explain(error: SchemaError, root: Location, version: Version): Finding {
  const location = { uri: root.uri, pointer: root.pointer + error.instancePath }
  const key = unknownKeyOf(error)
  if (key !== undefined) return { ...unknownField(key, error, version), location: within(location, key) }
  if (error.propertyName !== undefined)
    return { ...badName(error), location: within(location, error.propertyName) }
  return { ...badValue(subjectAt(location), error), location }
}

function subjectAt({ pointer }: Location): string {
  const [key, parent] = keysOf(pointer).reverse()
  if (key === undefined) return "The document"
  return /^\d+$/.test(key) && parent !== "responses" ? `This item of \`${parent}\`` : `\`${key}\``
}

function unknownField(key: string, error: SchemaError, version: Version): Wording {
  const { fields = [], patternProperties = {} } = error.parentSchema
  const patterns = Object.keys(patternProperties).join()
  const specification = `${version === "2.0" ? "Swagger" : "OpenAPI"} ${version}`
  if (key === "$ref") {
    return { code: "misplaced-reference", message: `${specification} does not allow a \`$ref\` here.` }
  }
  if (patterns.includes("[1-5]")) {
    const advice = `Use a code from 100 to 599${version === "2.0" ? "" : ", a range such as `4XX`"}, or \`default\`.`
    return { code: "invalid-status", message: `\`${key}\` is not a status.`, advice }
  }
  if (/\^\\?\//.test(patterns))
    return { code: "invalid-path", message: `The path \`${key}\` must start with \`/\`.` }
  if (fields.includes(key)) {
    return { code: "conflicting-fields", message: `\`${key}\` is not allowed with the fields beside it.` }
  }
  const message = `\`${key}\` is not a field that ${specification} has here.`
  const since =
    SINCE_3_0.has(key) && version === "2.0" ? "3.0" : SINCE_3_1.has(key) && version < "3.1" && "3.1"
  const advice = since ? `It came with OpenAPI ${since}.` : adviceOn(key, error)
  return { code: "unknown-field", message, advice }
}

function adviceOn(key: string, error: SchemaError): string {
  const meant = fieldMeant(error)
  if (key === "ref") return "Did you mean `$ref`?"
  if (meant === undefined) return "Remove it, or start its name with `x-` if it is an extension."
  if (key === "type" && meant === "schema") return "Move it and its constraints under `schema`."
  if (key === "schema" && meant === "type") return "Put its `type` and constraints beside `name`."
  return key === "schema" ? "Move it under `content` and a media type." : `Did you mean \`${meant}\`?`
}

function badName({ keyword, propertyName, schema }: SchemaError): Wording {
  const advice =
    keyword === "not" ? "This method has a field of its own in the path item." : `It must match ${schema}.`
  return { code: "invalid-name", message: `\`${propertyName}\` is not allowed as a name here.`, advice }
}

function badValue(subject: string, error: SchemaError): Wording {
  const { keyword, schema, data, params } = error
  const wrong = (rule: string, advice?: string) => ({
    code: "invalid-value",
    message: `${subject} ${rule}.`,
    advice,
  })
  switch (keyword) {
    case "required":
      if (params.missingProperty === "required") {
        return { code: "missing-field", message: "A path parameter needs `required: true`." }
      }
      return { code: "missing-field", message: `${subject} lacks the field \`${params.missingProperty}\`.` }
    case "type":
      return wrongType(subject, [schema].flat().map(String), data)
    case "enum":
    case "const": {
      const allowed = [schema].flat().map(String)
      const isBody = subject === "`in`" && (data === "body" || data === "formData")
      const advice = isBody
        ? "From OpenAPI 3.0 this is the operation's `requestBody`."
        : didYouMean(textOf(data) ?? "", allowed)
      return wrong(`must be ${listOf(allowed, "or")}`, advice)
    }
    case "pattern":
      return wrong(`must match ${schema}`)
    case "minimum":
    case "exclusiveMinimum":
      return wrong(`must be ${params.comparison === ">" ? "more than" : "at least"} ${schema}`)
    case "minItems":
    case "minProperties":
      return wrong("must not be empty")
    case "maxProperties":
      return wrong("must have exactly one entry")
    case "uniqueItems":
      return wrong("lists the same value twice")
    default:
      return wrongCombination(subject, error)
  }
}

function wrongType(subject: string, expected: readonly string[], data: unknown): Wording {
  const actual = data === null ? "null" : Array.isArray(data) ? "array" : typeof data
  const found = actual === "boolean" || actual === "number" ? String(data) : TYPES[actual]
  let advice: string | undefined
  if (expected.includes("string") && typeof data !== "object") advice = "Put it in quotes."
  if (typeof data === "string" && /^(true|false|-?[\d.]+)$/.test(data)) advice = "Remove the quotes."
  if (typeof data === "string" && /^(yes|no|on|off)$/i.test(data)) advice = "In YAML 1.2 this word is text."
  if (subject === "`$ref`" && data === null)
    advice = "Put the reference in quotes: in YAML, `#` starts a comment."
  if (subject === "`type`" && data === null)
    advice = 'From OpenAPI 3.1 write `"null"` in quotes; before, `nullable: true`.'
  if (subject === "`type`" && actual === "array") advice = "A list of types came with OpenAPI 3.1."
  if (subject === "`required`" && actual === "boolean")
    advice = "Name the property in its object's `required` list."
  const message = `${subject} must be ${expected.map((type) => TYPES[type]).join(", or ")}, but it is ${found}.`
  return { code: "wrong-type", message, advice }
}

function wrongCombination(subject: string, error: SchemaError): Wording {
  const conflict = (message: string) => ({ code: "conflicting-fields", message })
  const names = namesIn(error)
  const present = names.filter((name) => Object.hasOwn(fieldsOf(error.data), name))
  if (present.length > 1) return conflict(`${subject} cannot have both ${listOf(present, "and")}.`)
  if (present.length === 1)
    return conflict(`${subject} cannot have \`${present[0]}\` with the fields beside it.`)
  if (names.length > 0) return { code: "missing-field", message: `${subject} needs ${listOf(names, "or")}.` }
  if (error.keyword !== "false schema")
    return conflict("A `querystring` parameter must be the only one in the query.")
  return conflict(`${subject} is not allowed with the fields beside it.`)
}

function listOf(names: readonly string[], conjunction: "and" | "or"): string {
  const quoted = names.map((name) => `\`${name}\``)
  return quoted.length > 1
    ? `${quoted.slice(0, -1).join(", ")} ${conjunction} ${quoted.at(-1)}`
    : quoted.join()
}
