// Builds in memory the `Api` descriptor that generated code would contain, with rules in place of zod or joi
// schemas.
import {
  type Content,
  contentOf,
  dereference,
  describeEncoding,
  describeRoutes,
  describeScheme,
  describeStyles,
  type Input,
  Judge,
  type Operation,
  parameterParts,
  parametersSchema,
  type Response,
  type RuleOptions,
  routeOf,
} from "@routewright/core"
import { ruleLibrary } from "@routewright/typescript-common-runtime/schema"
import type { Api, Contract, Media, ResponseContract } from "@routewright/typescript-common-runtime/server"
import type { BodyCodec } from "@routewright/typescript-common-runtime/wire"

export type CodecOf = (content: Content) => BodyCodec

/** The key of each operation is its position. Its schemas are read on its first request. */
export function apiOf(input: Input, options: RuleOptions, codecOf: CodecOf | undefined): Api {
  const requests = new Judge({ ...options, side: "request" })
  // Undeclared properties are kept: a made-up reply has one only if it needs it to be valid.
  const responses = new Judge({ ...options, side: "response", keepsUnknownProperties: true })

  function mediaOf(content: Content, judge: Judge): [string, Media] {
    const { mediaType, kind, schema } = content
    const media = {
      kind,
      encoding: describeEncoding(content),
      ...(dereference(schema).kind !== "any" && { schema: judge.ruleOf(schema) }),
      ...(kind === "xml" && codecOf && { codec: codecOf(content) }),
    }
    return [mediaType, media]
  }

  function responseOf(response: Response): [string, ResponseContract] {
    const { headers } = response
    const contract = {
      content: Object.fromEntries(contentOf(response).map((it) => mediaOf(it, responses))),
      headers: responses.ruleOf(parametersSchema(headers)),
      styles: describeStyles(headers),
    }
    return [response.status, contract]
  }

  function contractOf(operation: Operation): Contract {
    const parts = parameterParts(operation)
    const { body } = operation
    const content = Object.fromEntries(body?.content.map((it) => mediaOf(it, requests)) ?? [])
    return {
      ...Object.fromEntries(parts.map(([part, all]) => [part, requests.ruleOf(parametersSchema(all))])),
      styles: Object.fromEntries(parts.map(([part, all]) => [part, describeStyles(all)])),
      ...(body && { body: { required: body.required, content } }),
      ...(operation.responses.length > 0 && {
        responses: Object.fromEntries(operation.responses.map(responseOf)),
      }),
    }
  }

  const operations = input.operations.map((operation) => ({
    operationId: operation.operationId ?? `${operation.method} ${operation.path}`,
    method: operation.method,
    path: routeOf(operation),
    security: operation.security.map((it) => Object.fromEntries(it)),
    contract: () => contractOf(operation),
  }))
  return {
    schemaLibrary: ruleLibrary,
    mapsTypes: true,
    rechecksRequests: input.rechecksRequests === true,
    allRoutes: describeRoutes([...input.operations, ...(input.filteredOut ?? [])]),
    operations: Object.fromEntries(operations.entries()),
    securitySchemes: Object.fromEntries(input.securitySchemes.map((it) => [it.name, describeScheme(it)])),
  }
}

/** Undefined for an API without XML, which then loads no parser. */
export async function loadCodecs(input: Input): Promise<CodecOf | undefined> {
  const messages = input.operations.flatMap(({ body, responses }) => [body ?? [], responses].flat())
  if (!messages.some(({ content }) => content.some((it) => it.kind === "xml"))) return undefined
  const { XmlLayouts } = await import("@routewright/typescript-codegen")
  const { xmlCodec } = await import("@routewright/typescript-common-runtime/xml")
  const layouts = new XmlLayouts(input)
  return (content) => {
    const { layout, root } = layouts.ofBody(content)
    return xmlCodec(layout, { exact: true, ...(root !== undefined && { root }) })
  }
}
