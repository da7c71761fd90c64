import { defaultExplode, defaultStyle } from "@routewright/typescript-common-runtime/wire"
import { ORDINARY_HEADER } from "../../loaders/authorization.ts"
import { type Located, type Location, within } from "../../location.ts"
import type { Schema } from "../../schema/model.ts"
import { extensionsOf, field, fieldsOf, flagOf, textOf } from "../../values.ts"
import { type Context, isToken } from "../context.ts"
import { readContent } from "../messages/content.ts"
import { readExamples } from "../messages/examples.ts"
import type { Parameter } from "../model.ts"
import { isParameterPlace, styleOf } from "./styles.ts"

/** Undefined where the parameter lacks what it takes to read it, or is to be ignored. */
export function readParameter(node: Located, context: Context): Parameter | undefined {
  const fields = fieldsOf(node.value)
  const name = textOf(fields.name)
  const place = textOf(fields.in)?.toLowerCase()
  if (name === undefined || !isParameterPlace(place)) return undefined
  if (place === "querystring" && (fields.content === undefined || fields.schema !== undefined))
    return undefined
  if (place !== "header") return readValue(node, name, place, context)
  return isOrdinaryHeader(name.toLowerCase(), node, context)
    ? readHeader(node, { value: name, location: within(node.location, "name") }, context)
    : undefined
}

/**
 * Whether a header parameter is kept. The specification says to ignore `Accept`, `Content-Type` and
 * `Authorization`, since `content` and `security` describe them.
 */
function isOrdinaryHeader(name: string, { value, location }: Located, { idioms }: Context): boolean {
  if (name === "accept" || name === "content-type")
    return idioms.follows("reserved-header-parameter", location)
  if (name !== "authorization" || fieldsOf(value)[ORDINARY_HEADER]) return true
  const advice = "Declare a security scheme instead."
  return idioms.follows("authorization-parameter", location, { level: "warn", advice })
}

/** Undefined where HTTP cannot carry a header of this name. */
export function readHeader(node: Located, name: Located<string>, context: Context): Parameter | undefined {
  if (isToken(name.value)) return readValue(node, name.value.toLowerCase(), "header", context)
  const message = `\`${name.value}\` cannot be the name of an HTTP header, so it is left out.`
  context.reporter.invalid({ code: "invalid-header-name", message, location: name.location })
  return undefined
}

/** Stands in for a path variable that no parameter declares. */
export function textParameter(name: string, location: Location, context: Context): Parameter {
  return { ...readValue({ value: {}, location }, name, "path", context), schema: { kind: "string" } }
}

function readValue(node: Located, name: string, place: Parameter["in"], context: Context): Parameter {
  const fields = fieldsOf(node.value)
  const content = fields.schema === undefined ? readContent(node, context, "parameter")[0] : undefined
  const style = styleOf(fields, place) ?? defaultStyle(place)
  const explode = flagOf(fields.explode) ?? defaultExplode(style)
  const schema = content?.schema ?? readSchema(field(node, "schema"), context)
  const examples = readExamples(node, content ?? { in: place, style, explode, schema }, context)
  return {
    location: node.location,
    description: textOf(fields.description),
    name,
    in: place,
    required: place === "path" || flagOf(fields.required) === true,
    deprecated: flagOf(fields.deprecated) === true,
    schema,
    style,
    explode,
    allowReserved: flagOf(fields.allowReserved) === true,
    allowEmptyValue: flagOf(fields.allowEmptyValue) === true,
    content,
    spansSegments: place === "path" && flagOf(fields["x-multi-segment"]) === true,
    examples: examples.length > 0 ? examples : (content?.examples ?? examples),
    extensions: extensionsOf(fields),
  }
}

function readSchema(node: Located, { schemas }: Context): Schema {
  if (node.value === undefined) return { kind: "any" }
  const schema = schemas.read(node)
  // Like a form field, a parameter is text and cannot hold a file.
  schemas.noteUse({ schema, kind: "form" })
  return schema
}
