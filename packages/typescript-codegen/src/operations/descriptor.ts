// The parts of a descriptor that servers and clients have in common. Whatever is the default is left out.
import {
  type Content,
  describeEncoding,
  describeScheme,
  describeStyles,
  type Operation,
  type Parameter,
  parameterParts,
  routeOf,
  type SecurityScheme,
} from "@routewright/core"
import { mediaKindOf, type Serializations } from "@routewright/typescript-common-runtime/wire"
import { literal, propertyKey } from "../syntax/literals.ts"
import { block, inline, type Member, member } from "./members.ts"

/** `key` is the name that the operation goes by in the code. */
export function routeMembers(operation: Operation, key: string): Member[] {
  const { operationId, method } = operation
  return [
    member("operationId", operationId && operationId !== key && literal(operationId)),
    member("method", literal(method)),
    member("path", literal(routeOf(operation))),
  ]
}

export function securityMember(operation: Operation): Member {
  const { security } = operation
  const isSecured = security.some((requirement) => requirement.size > 0)
  return member("security", isSecured && literal(security.map((it) => Object.fromEntries(it))))
}

export function parameterStylesMember(operation: Operation): Member {
  return member("styles", inline(parameterParts(operation).map(([part, all]) => member(part, stylesOf(all)))))
}

export function stylesOf(parameters: readonly Parameter[]): string | undefined {
  return parameters.length > 0 ? byName(describeStyles(parameters)) : undefined
}

export function mediaMembers(content: Content): Member[] {
  const { kind, mediaType } = content
  return [member("kind", kind !== mediaKindOf(mediaType) && literal(kind)), encodingMember(content)]
}

export function securitySchemesLiteral(schemes: readonly SecurityScheme[]): string {
  return `${block(schemes.map((scheme) => `${propertyKey(scheme.name)}: ${literal(describeScheme(scheme))}`))} as const`
}

function encodingMember(content: Content): Member {
  return member("encoding", content.encoding.size > 0 && byName(describeEncoding(content)))
}

function byName(serializations: Serializations): string | undefined {
  const members = Object.entries(serializations).map(([name, { encoding, ...plain }]) => {
    const settings = Object.entries(plain).map(([key, value]) => member(key, literal(value)))
    return member(name, inline([...settings, member("encoding", encoding && byName(encoding))]))
  })
  return inline(members)
}
