import {
  type Content,
  contentOf,
  dereference,
  type Operation,
  parameterParts,
  parametersSchema,
  type Response,
  type Side,
} from "@routewright/core"
import { viewOf } from "../models/views.ts"
import {
  mediaMembers,
  parameterStylesMember,
  routeMembers,
  securityMember,
  stylesOf,
} from "../operations/descriptor.ts"
import { block, inline, type Member, member, statusKey } from "../operations/members.ts"
import type { Module } from "../operations/module.ts"
import type { ServerTemplateOptions } from "../options.ts"
import { literal } from "../syntax/literals.ts"
import { xmlCodecMember } from "../xml/index.ts"

/** One member of the `Operations` that the runtime serves. */
export function descriptorOf(module: Module<ServerTemplateOptions>, operation: Operation): Member {
  const { key } = module.project.names.operation(operation)
  const members = [
    ...routeMembers(operation, key),
    member("tags", operation.tags.length > 0 && literal(operation.tags)),
    securityMember(operation),
    member("contract", `() => (${contractOf(module, operation)})`),
  ]
  return member(key, block(members))
}

function contractOf(module: Module<ServerTemplateOptions>, operation: Operation): string {
  const { body, responses } = operation
  return block([
    ...parameterParts(operation).map(([part, parameters]) =>
      member(part, module.models.schema(parametersSchema(parameters), "request")),
    ),
    parameterStylesMember(operation),
    member(
      "body",
      body &&
        inline([
          body.required && "required: true",
          contentMember(module, body.content, module.project.models.bodySideOf(operation)),
        ]),
    ),
    member("responses", inline(responses.map((it) => `${statusKey(it.status)}: ${responseOf(module, it)}`))),
  ])
}

function responseOf(module: Module<ServerTemplateOptions>, response: Response): string {
  const { headers } = response
  const members = [
    contentMember(module, contentOf(response), "response"),
    member("headers", headers.length > 0 && module.models.schema(parametersSchema(headers), "response")),
    member("styles", stylesOf(headers)),
  ]
  return inline(members) ?? "{}"
}

function contentMember(
  module: Module<ServerTemplateOptions>,
  content: readonly Content[],
  side: Side | "webhook",
): Member {
  return member("content", inline(content.map((it) => member(it.mediaType, mediaOf(module, it, side)))))
}

function mediaOf(module: Module<ServerTemplateOptions>, content: Content, side: Side | "webhook"): string {
  const schema = saysNothing(module, content)
    ? undefined
    : module.models.schema(content.schema, viewOf(content, side))
  const details = [...mediaMembers(content), xmlCodecMember(module, content)]
  return (details.some(Boolean) ? inline([member("schema", schema), ...details]) : schema) ?? "{}"
}

function saysNothing({ project }: Module<ServerTemplateOptions>, content: Content): boolean {
  const schema = dereference(content.schema)
  if (schema.kind === "any") return project.models.mappingOf(content.schema) === undefined
  return (
    schema.kind === "binary" &&
    content.kind === "bytes" &&
    !schema.minLength &&
    schema.maxLength === undefined
  )
}
