import { didYouMean } from "../../diagnostics/suggest.ts"
import type { Schema } from "../model.ts"
import { ASSERTIONS, type RawSchema, words } from "./raw-schema.ts"

const KNOWN = new Set([
  ...ASSERTIONS,
  ...words(`$ref $dynamicRef $id $anchor $dynamicAnchor $recursiveAnchor $schema $vocabulary $comment $defs definitions nullable title summary
  description deprecated readOnly writeOnly default example examples externalDocs xml contentMediaType contentEncoding contentSchema`),
])
const OWN_DIALECT = /\/draft\/2020-12\/|\/oas\/3\.\d\/dialect\//
// Beside a reference these mostly repeat what its target says.
const HARMLESS_BESIDE_REF = new Set(["type", "format"])

/** Warns of what a schema says that has no effect. */
export function reportIgnored(raw: RawSchema, schema: Schema): void {
  const isOldDialect = raw.source.description.version === "3.0"
  const isOldReference = isOldDialect && raw.has("$ref")

  for (const keyword in raw.fields) {
    if (isOldReference && ASSERTIONS.has(keyword) && !HARMLESS_BESIDE_REF.has(keyword)) {
      raw.warn(
        "ignored-beside-ref",
        keyword,
        `OpenAPI 3.0 ignores \`${keyword}\` beside \`$ref\`.`,
        "Move the `$ref` into an `allOf`.",
      )
      raw.ignore(keyword)
    } else if (!KNOWN.has(keyword) && !keyword.startsWith("x-")) {
      raw.ignore(keyword)
      // The official schema of 3.0 has found it already.
      if (isOldDialect) continue
      raw.warn(
        "unknown-keyword",
        keyword,
        `\`${keyword}\` is not a keyword of JSON Schema, so it is ignored.`,
        didYouMean(keyword, KNOWN),
      )
    }
  }

  if (raw.fields.writeOnly === true && raw.fields.readOnly === true) {
    const message =
      "A property that is both `readOnly` and `writeOnly` is dropped from requests and from responses."
    if (isOldDialect) raw.invalid("writeOnly", message)
    else raw.warn("never-sent", "writeOnly", message)
  }
  if (raw.has("x-internal-preprocess")) {
    const message = "`x-internal-preprocess` is not run: code in a description never is."
    const advice = "Map this schema to a codec of your own, with `typeMappings` in the config."
    raw.hint("ignored-preprocess", "x-internal-preprocess", message, advice)
  }
  reportForeignDialect(raw, "$schema")
  if (raw.has("contentSchema")) {
    raw.warn(
      "ignored-content-schema",
      "contentSchema",
      "`contentSchema` is not enforced: the text is passed on as it is.",
    )
    raw.ignore("contentSchema")
  }

  const contradiction =
    schema.kind === "never" && ["enum", "const", "allOf"].find((keyword) => raw.has(keyword))
  if (contradiction) {
    raw.warn(
      "empty-schema",
      contradiction,
      `No value satisfies both \`${contradiction}\` and the rest of this schema, so every value is refused.`,
    )
  }
}

export function reportForeignDialect(raw: RawSchema, keyword: "$schema" | "jsonSchemaDialect"): void {
  const dialect = raw.fields[keyword]
  if (typeof dialect !== "string" || OWN_DIALECT.test(dialect)) return
  raw.warn(
    "ignored-dialect",
    keyword,
    `\`${keyword}\` is ignored: schemas are read in the dialect of this OpenAPI version.`,
  )
}
