// Parameters and headers, which in Swagger 2.0 hold the keywords of their schema themselves.
import { type Located, within } from "../../location.ts"
import { type Fields, fieldsOf, isObject } from "../../values.ts"
import type { Upgrade } from "./context.ts"

export function traceValue(pointer: string, { value, location }: Located, upgrade: Upgrade): void {
  upgrade.trace(pointer, location)
  if (!("schema" in fieldsOf(value))) upgrade.trace(`${pointer}/schema`, location)
}

export function prepareValue({ value, location }: Located, upgrade: Upgrade): Fields {
  const fields = { ...fieldsOf(value) }
  // The upgrader expects `x-example` to be a map, as Redoc writes it, so a plain one is moved to `example`
  // here. That of a form field is handled by `upgradeSchema`.
  if ("x-example" in fields && fields.in !== "body" && fields.in !== "formData") {
    if (!isObject(fields["x-examples"])) fields.example = fields["x-example"]
    delete fields["x-example"]
  }
  if (fields.type !== "array" || fields.in === "body") return fields
  if (isObject(fields.items)) {
    const { collectionFormat: _, ...items } = fields.items
    fields.items = items
    if (items.type === "array") {
      const message = "The inner lists of a list of lists are not split."
      upgrade.report("warn", within(location, "items"), "nested-collection-format", message)
    }
  }
  const format = fields.collectionFormat ?? "csv"
  const inQuery = fields.in === "query" || fields.in === "formData"
  const hasStyle = format === "csv" || format === "multi" || (inQuery && format !== "tsv")
  // Files are never joined into one part.
  if (fields.in === "formData" && fieldsOf(fields.items).type !== "file") fields.collectionFormat = format
  if (!hasStyle) fields["x-collectionFormat"] = format
  if (fields.in === undefined) delete fields.collectionFormat
  return fields
}

/** A body's `x-example` is one value, or a value for each media type. The upgrader knows only the latter. */
export function withExampleByType(body: Fields, consumes: readonly string[]): Fields {
  const example = body["x-example"]
  if (example === undefined || consumes.some((type) => Object.hasOwn(fieldsOf(example), type))) return body
  return { ...body, "x-example": Object.fromEntries(consumes.map((type) => [type, example])) }
}
