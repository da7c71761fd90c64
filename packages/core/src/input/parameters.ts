import { defaultExplode, defaultStyle } from "@routewright/typescript-common-runtime/wire"
import { ORDINARY_HEADER } from "../loaders/authorization.ts"
import { type Located, type Location, within } from "../location.ts"
import type { Schema } from "../schema/model.ts"
import { field, fieldsOf, flagOf, textOf } from "../values.ts"
import { readContent } from "./content.ts"
import { type Context, isToken } from "./context.ts"
import type { Parameter } from "./model.ts"
import { isParameterPlace, styleOf } from "./styles.ts"

/** The specification has parameters of these names ignored: `content` and `security` describe them. */
const RESERVED_HEADERS = new Set(["accept", "content-type", "authorization"])

/** Undefined where the parameter lacks what it takes to read it, or is to be ignored. */
export function readParameter(node: Located, context: Context): Parameter | undefined {
  const fields = fieldsOf(node.value)
  const name = textOf(fields.name)
  const place = textOf(fields.in)?.toLowerCase()
  if (name === undefined || !isParameterPlace(place)) return undefined
  if (place === "querystring" && (fields.content === undefined || fields.schema !== undefined))
    return undefined
  if (place !== "header") return readValue(node, name, place, context)
  const isAuthorization = name.toLowerCase() === "authorization"
  if (!RESERVED_HEADERS.has(name.toLowerCase()) || (isAuthorization && fields[ORDINARY_HEADER]))
    return readHeader(node, { value: name, location: within(node.location, "name") }, context)
  if (isAuthorization) {
    context.reporter.warn({
      code: "authorization-parameter",
      message:
        "The specification has a header parameter named `Authorization` ignored, so it is not enforced.",
      advice: "Declare a security scheme instead.",
      location: node.location,
    })
  }
  return undefined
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
  const content = fields.schema === undefined ? readContent(node, context)[0] : undefined
  const style = styleOf(fields, place) ?? defaultStyle(place)
  return {
    location: node.location,
    description: textOf(fields.description),
    name,
    in: place,
    required: place === "path" || flagOf(fields.required) === true,
    deprecated: flagOf(fields.deprecated) === true,
    schema: content?.schema ?? readSchema(field(node, "schema"), context),
    style,
    explode: flagOf(fields.explode) ?? defaultExplode(style),
    allowReserved: flagOf(fields.allowReserved) === true,
    allowEmptyValue: flagOf(fields.allowEmptyValue) === true,
    content,
  }
}

function readSchema(node: Located, { schemas }: Context): Schema {
  if (node.value === undefined) return { kind: "any" }
  const schema = schemas.read(node)
  // Like a form field, a parameter is text and cannot hold a file.
  schemas.carriedAs(schema, "form")
  return schema
}
