import {
  type Content,
  dereference,
  describeEncoding,
  describeStyles,
  type Input,
  type Operation,
  type Parameter,
  type Schema,
  type SecurityScheme,
  typesOf,
} from "@routewright/core"
import { schemesUsedBy } from "@routewright/typescript-codegen"
import { isStyled, type MediaKind, mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import { tokenUrlOf } from "./options.ts"
import { receivedContent } from "./result-type.ts"

type Needs = readonly (string | false)[]

const FORMATS: Readonly<Record<Exclude<MediaKind, "json">, readonly [sent: string, received: string]>> = {
  bytes: ["fileRequests", "fileResponses"],
  text: ["textRequests", "textResponses"],
  xml: ["textRequests", "xmlResponses"],
  form: ["formRequests", "formResponses"],
  multipart: ["multipartRequests", "multipartResponses"],
  events: ["eventRequests", "eventResponses"],
  "json-lines": ["jsonLinesRequests", "jsonLinesResponses"],
}

/**
 * The runtime features that operations need to send and receive. Those for converting values are decided
 * elsewhere.
 */
export function featuresOf(operations: readonly Operation[], { securitySchemes }: Input): string[] {
  const used = schemesUsedBy(operations)
  const needs = [
    ...operations.flatMap(needsOf),
    ...securitySchemes.filter((it) => used.has(it.name)).flatMap(needsOfScheme),
  ]
  return [...new Set([...needs, !needs.includes("mediaTypes") && "jsonOnly"])].filter((it) => it !== false)
}

function needsOf(operation: Operation): Needs {
  const { method, path, parameters, body, responses } = operation
  const sent = body?.content ?? []
  const received = responses.flatMap((it) => receivedContent(operation, it))
  const headers = responses.flatMap((it) => it.headers)
  const hasRange = [...sent, ...received].some(({ mediaType }) => /[*;A-Z\s]/.test(mediaType))
  const namesType = parameters.some((it) => it.in === "header" && it.name === "content-type")
  return [
    (["TRACE", "CONNECT"].includes(method) || (body !== undefined && ["GET", "HEAD"].includes(method))) &&
      "unusualMethods",
    // A variable shares its segment with something else.
    /[^/]\{|\}[^/]|\{[^}]*\//.test(path) && "pathStyles",
    ...parameters.flatMap(needsOfParameter),
    ...sent.map(({ kind }) => kind !== "json" && FORMATS[kind][0]),
    sent.some((it) => it.kind === "multipart" && !isFlatForm(it)) && "multipartStyles",
    ...received.map(({ kind }) => kind !== "json" && FORMATS[kind][1]),
    (sent.length > 1 || hasRange || namesType || ![...sent, ...received].every(isJson)) && "mediaTypes",
    hasRange && "mediaRanges",
    headers.length > 0 && "responseHeaders",
    !headers.every(isPlain) && "headerStyles",
    responses.length === 0 && "undescribedResponses",
  ]
}

function isJson({ kind, mediaType }: Content): boolean {
  return kind === "json" && mediaKindOf(mediaType) === "json"
}

function needsOfScheme(scheme: SecurityScheme): Needs {
  return [
    "credentials",
    scheme.type === "http" && scheme.scheme === "basic" && "basicCredentials",
    scheme.type === "apiKey" && scheme.in !== "header" && `${scheme.in}Credentials`,
    tokenUrlOf(scheme) !== undefined && "tokenUrls",
  ]
}

function needsOfParameter(parameter: Parameter): Needs {
  if (parameter.in === "cookie") return ["cookieParameters"]
  if (parameter.in === "header") return ["headerParameters", !isPlain(parameter) && "headerStyles"]
  if (parameter.in === "path")
    return [(!isPlain(parameter) || parameter.spansSegments === true) && "pathStyles"]
  return [!isPlain(parameter) && "queryStyles"]
}

/** It has the default style and is a scalar or, in a query, a list. */
function isPlain(parameter: Parameter): boolean {
  const types = typesOf(parameter.schema)
  const isComposite = types.has("object") || (types.has("array") && parameter.in !== "query")
  return !isComposite && Object.keys(describeStyles([parameter])).length === 0
}

/** No field has a style, and no file can stand inside an object. */
function isFlatForm(content: Content): boolean {
  const isFlat = (given: Schema): boolean => {
    const schema = dereference(given)
    const item = dereference(schema.kind === "array" ? (schema.items ?? { kind: "any" }) : schema)
    return !typesOf(item).has("object") && !typesOf(item).has("array")
  }
  const form = dereference(content.schema)
  const fields =
    form.kind === "object" && !form.additionalProperties && !form.patternProperties
      ? [...form.properties.values()]
      : []
  return fields.length > 0 && fields.every(isFlat) && !Object.values(describeEncoding(content)).some(isStyled)
}
