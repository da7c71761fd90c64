// The parts of a descriptor that servers and clients have in common. Whatever is the default is left out.
import {
  type Content,
  type Operation,
  type Parameter,
  parameterParts,
  type SecurityScheme,
} from "@routewright/core"
import { defaultExplode, defaultStyle, mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import { literal, propertyKey } from "../syntax/literals.ts"
import { block, inline, type Member, member } from "./members.ts"
import { schemesUsedBy } from "./parts.ts"

/** `key` is the name that the operation goes by in the code. */
export function routeMembers(operation: Operation, key: string): Member[] {
  const { operationId, method } = operation
  return [
    member("operationId", operationId && operationId !== key && literal(operationId)),
    member("method", literal(method)),
    member("path", literal(routeOf(operation))),
  ]
}

/** An operation's path as a runtime reads it, where `{key+}` is a variable that may span segments. */
export function routeOf({ path, parameters }: Operation): string {
  return parameters
    .filter((parameter) => parameter.spansSegments)
    .reduce((route, { name }) => route.replaceAll(`{${name}}`, () => `{${name}+}`), path)
}

export function securityMember(operation: Operation): Member {
  const alternatives = operation.security.map((requirement) => Object.fromEntries(requirement))
  return member("security", schemesUsedBy([operation]).size > 0 && literal(alternatives))
}

export function parameterStylesMember(operation: Operation): Member {
  return member("styles", inline(parameterParts(operation).map(([part, all]) => member(part, stylesOf(all)))))
}

export function stylesOf(parameters: readonly Parameter[]): string | undefined {
  return inline(parameters.map((parameter) => member(parameter.name, serializationOf(parameter))))
}

export function mediaMembers(content: Content): Member[] {
  const { kind, mediaType } = content
  return [member("kind", kind !== mediaKindOf(mediaType) && literal(kind)), encodingMember(content)]
}

export function securitySchemesLiteral(schemes: readonly SecurityScheme[]): string {
  return `${block(schemes.map((scheme) => `${propertyKey(scheme.name)}: ${schemeLiteral(scheme)}`))} as const`
}

function schemeLiteral(scheme: SecurityScheme): string {
  const { type } = scheme
  if (type === "apiKey") return literal({ type, in: scheme.in, name: scheme.parameter })
  return literal(type === "http" ? { type, scheme: scheme.scheme } : { type })
}

function serializationOf(parameter: Parameter): string | undefined {
  const { content, style, explode, allowReserved, allowEmptyValue } = parameter
  if (content) {
    return inline([
      member("querystring", parameter.in === "querystring" && "true"),
      member("contentType", literal(content.mediaType)),
      encodingMember(content),
    ])
  }
  return inline([
    member("style", style !== defaultStyle(parameter.in) && literal(style)),
    member("explode", style !== "deepObject" && explode !== defaultExplode(style) && literal(explode)),
    member("allowReserved", allowReserved && "true"),
    member("allowEmptyValue", allowEmptyValue && "true"),
  ])
}

function encodingMember({ encoding }: Content): Member {
  const fields = [...encoding].map(([name, { contentType, style, explode, allowReserved }]) => {
    // Each of these selects the form style, so one that says only `allowReserved: false` must name it.
    const isStyled = (style ?? explode ?? allowReserved) !== undefined
    const settled = style ?? "form"
    const members = isStyled
      ? [
          member("style", literal(settled)),
          member(
            "explode",
            settled !== "deepObject" && explode === !defaultExplode(settled) && literal(explode),
          ),
          member("allowReserved", allowReserved && "true"),
        ]
      : [member("contentType", contentType && literal(contentType))]
    return member(name, inline(members))
  })
  return member("encoding", inline(fields))
}
