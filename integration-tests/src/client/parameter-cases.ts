import type fc from "fast-check"
import {
  boolean,
  dateTime,
  deeplyMapped,
  int64,
  integer,
  type Kind,
  listOf,
  mapped,
  nested,
  number,
  objectOf,
  text,
  word,
} from "./values.ts"

export interface ParameterCase {
  title: string
  parameter: { in: "path" | "query" | "querystring" | "header" | "cookie" }
  values: fc.Arbitrary<unknown>
}

const BEYOND_A_HEADER = /[^!-~]/

/** Each with the text that it cannot carry: at all, and within a list or object. */
const STYLES: { in: ParameterCase["parameter"]["in"]; style: string; never?: RegExp; notInItems?: RegExp }[] =
  [
    { in: "path", style: "simple" },
    { in: "path", style: "label" },
    { in: "path", style: "matrix" },
    { in: "query", style: "form" },
    { in: "query", style: "spaceDelimited", notInItems: / / },
    { in: "query", style: "pipeDelimited", notInItems: /\|/ },
    { in: "header", style: "simple", never: BEYOND_A_HEADER, notInItems: /[^!-~]|,/ },
    { in: "cookie", style: "form" },
    { in: "cookie", style: "cookie", never: /[^!-~]|[;"]/, notInItems: /[^!-~]|[;",]/ },
  ]

const styled = STYLES.flatMap(({ never, notInItems, ...how }) => {
  const item = text(notInItems)
  const kinds = {
    text: text(never),
    number,
    boolean,
    "list of text": listOf(item),
    "list of integers": listOf(integer),
    object: objectOf({ name: item, count: integer, on: boolean }),
  }
  return Object.entries(kinds).flatMap(([name, kind]) => {
    const isScalar = !/list|object/.test(name)
    if (isScalar && how.style.endsWith("Delimited")) return []
    return (isScalar ? [false] : [false, true]).map((explode) =>
      caseOf(
        `${how.style}${explode ? ", exploded" : ""}: ${name}`,
        { ...how, explode, schema: kind.schema },
        kind,
      ),
    )
  })
})

const converted = STYLES.filter(({ style }) => !style.endsWith("Delimited")).flatMap(({ in: place, style }) =>
  Object.entries({ dateTime, word, "list of int64": listOf(int64), mapped }).map(([name, kind]) =>
    caseOf(`${style}: ${name}`, { in: place, style, schema: kind.schema }, kind),
  ),
)

const asJson = { "application/json": { schema: nested.schema } }
const flat = objectOf({ name: text(), counts: listOf(integer) })

export const PARAMETER_CASES: ParameterCase[] = [
  ...styled,
  ...converted,
  caseOf(
    "mapped deepObject",
    { in: "query", style: "deepObject", schema: deeplyMapped.schema },
    deeplyMapped,
  ),
  caseOf("mapped JSON", { in: "header", content: { "application/json": { schema: mapped.schema } } }, mapped),
  caseOf("deepObject", { in: "query", style: "deepObject", explode: true, schema: nested.schema }, nested),
  caseOf("allowReserved", { in: "query", allowReserved: true, schema: { type: "string" } }, text(/%/)),
  ...(["path", "query", "querystring", "header", "cookie"] as const).map((place) =>
    caseOf("JSON content", { in: place, content: asJson }, nested),
  ),
  caseOf(
    "form",
    { in: "querystring", content: { "application/x-www-form-urlencoded": { schema: flat.schema } } },
    flat,
  ),
]

function caseOf<Parameter extends ParameterCase["parameter"]>(
  title: string,
  parameter: Parameter,
  kind: Kind,
) {
  // A segment of nothing but dots is refused, which has a test of its own.
  const values = parameter.in === "path" ? kind.values.filter((it) => !/^\.+$/.test(String(it))) : kind.values
  return { title: `${parameter.in} ${title}`, parameter, values }
}
