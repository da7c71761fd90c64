/** What a value in a description is, as far as finding references needs to know. */
export type Kind =
  | ObjectKind
  | "document"
  | "components"
  | "encoding"
  | "paths"
  | "responses"
  | `${ObjectKind | "encoding"} map`

/** The kinds that can be the target of a reference. */
export type ObjectKind =
  | "pathItem"
  | "operation"
  | "parameter"
  | "header"
  | "requestBody"
  | "response"
  | "mediaType"
  | "callback"
  | "example"
  | "link"
  | "securityScheme"
  | "schema"

/**
 * Which kind each field of an object holds; a list holds items of that kind. Fields that are not named here
 * are plain data, in which `$ref` means nothing.
 */
export interface KindGrammar {
  readonly fields?: ReadonlyMap<string, Kind>
  /** For a map: the kind of every value. */
  readonly values?: ObjectKind | "encoding"
  /** For a map: its `x-` keys are extensions and not entries. */
  readonly extensible?: boolean
}

const METHOD_KEYS = "get put post delete options head patch trace query"

/** The keys of a path item's operations. Upper case is a mistake, but a clear one. */
export const METHODS: readonly string[] = `${METHOD_KEYS} ${METHOD_KEYS.toUpperCase()}`.split(" ")

function fields(kinds: Partial<Record<Kind, string>>): KindGrammar {
  const entries = Object.entries(kinds) as [Kind, string][]
  return { fields: new Map(entries.flatMap(([kind, keys]) => keys.split(" ").map((key) => [key, kind]))) }
}

const PARAMETER = fields({ schema: "schema", "mediaType map": "content", "example map": "examples" })

export const GRAMMAR: Readonly<Record<Kind, KindGrammar>> = {
  document: fields({ paths: "paths", "pathItem map": "webhooks", components: "components" }),
  components: fields({
    "schema map": "schemas",
    "response map": "responses",
    "parameter map": "parameters",
    "example map": "examples",
    "requestBody map": "requestBodies",
    "header map": "headers",
    "securityScheme map": "securitySchemes",
    "link map": "links",
    "callback map": "callbacks",
    "pathItem map": "pathItems",
    "mediaType map": "mediaTypes",
  }),
  pathItem: fields({
    operation: METHODS.join(" "),
    "operation map": "additionalOperations",
    parameter: "parameters",
  }),
  operation: fields({
    parameter: "parameters",
    requestBody: "requestBody",
    responses: "responses",
    "callback map": "callbacks",
  }),
  parameter: PARAMETER,
  header: PARAMETER,
  requestBody: fields({ "mediaType map": "content" }),
  response: fields({ "header map": "headers", "mediaType map": "content", "link map": "links" }),
  mediaType: fields({
    schema: "schema itemSchema",
    "example map": "examples",
    "encoding map": "encoding",
    encoding: "prefixEncoding itemEncoding",
  }),
  encoding: fields({
    "header map": "headers",
    "encoding map": "encoding",
    encoding: "prefixEncoding itemEncoding",
  }),
  schema: fields({
    schema:
      "allOf anyOf oneOf not if then else items prefixItems additionalItems contains unevaluatedItems " +
      "additionalProperties propertyNames unevaluatedProperties contentSchema",
    "schema map": "properties patternProperties dependentSchemas dependencies $defs definitions",
  }),
  example: {},
  link: {},
  securityScheme: {},
  paths: { values: "pathItem", extensible: true },
  callback: { values: "pathItem", extensible: true },
  responses: { values: "response", extensible: true },
  "pathItem map": { values: "pathItem" },
  "operation map": { values: "operation" },
  "parameter map": { values: "parameter" },
  "header map": { values: "header" },
  "requestBody map": { values: "requestBody" },
  "response map": { values: "response" },
  "mediaType map": { values: "mediaType" },
  "callback map": { values: "callback" },
  "example map": { values: "example" },
  "link map": { values: "link" },
  "securityScheme map": { values: "securityScheme" },
  "schema map": { values: "schema" },
  "encoding map": { values: "encoding" },
}

/** For messages: "a request body", "a map". */
export function nameOfKind(kind: Kind): string {
  if (kind === "document") return "a whole description"
  if (isMap(kind)) return "a map"
  const words = kind.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`)
  return `${/^[eo]/.test(words) ? "an" : "a"} ${words}`
}

export function isMap(kind: Kind): boolean {
  return kind === "components" || (kind !== "callback" && GRAMMAR[kind].values !== undefined)
}

/**
 * Whether a reference to one kind can be used where another is expected. A parameter can serve as a header,
 * since it has all of a header's fields.
 */
export function canServeAs(actual: Kind, expected: Kind): boolean {
  const needed = [...(GRAMMAR[expected].fields ?? [])]
  return needed.length > 0 && needed.every(([key, kind]) => GRAMMAR[actual].fields?.get(key) === kind)
}
