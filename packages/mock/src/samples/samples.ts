import {
  annotationOf,
  contentOf,
  dereference,
  type Input,
  Judge,
  type Operation,
  type Response,
} from "@routewright/core"
import { isSequence, matchStatus } from "@routewright/typescript-common-runtime/wire"
import type { SampleResponse, Samples } from "@routewright/typescript-mock-runtime/server"
import { mediaTypeFor, parameterWish, Values, type ValuesOptions } from "@routewright/values"
import type { CodecOf } from "../api.ts"
import { sampleContentOf, sampleOf } from "./bodies.ts"
import { locationsOf } from "./servers.ts"
import type { Sources } from "./sources.ts"

export interface SampleOptions extends Omit<ValuesOptions, "side"> {
  readonly codecOf: CodecOf | undefined
  /** The key of the operation's handler. */
  readonly keyOf: (operation: Operation) => string
}

/** Headers that the transport sets from the real body, so no sample is made for them. */
const FRAMING = /^(connection|keep-alive|transfer-encoding|content-(length|encoding|type))$/

/**
 * The sample replies of a mock, for the `mock` command and for generated mocks. An operation's are made on
 * first use.
 */
export function samplesOf(input: Input, { codecOf, keyOf, ...options }: SampleOptions): Samples {
  const ofResponses = { ...options, side: "response" } as const
  const sources = { values: new Values(ofResponses), judge: new Judge(ofResponses), codecOf }
  const responsesOf = (operation: Operation) =>
    Object.fromEntries(operation.responses.map((it) => [it.status, sampleResponseOf(it, operation, sources)]))
  const typical = typicalOperationOf(input)
  return {
    ...locationsOf(input),
    typicalOperation: typical && keyOf(typical),
    operations: Object.fromEntries(input.operations.map((it) => [keyOf(it), () => responsesOf(it)])),
  }
}

function sampleResponseOf(response: Response, operation: Operation, sources: Sources): SampleResponse {
  const headers = response.headers
    .filter(({ name, required }) => !FRAMING.test(name) && (required || !name.startsWith("access-control-")))
    .flatMap((header) => {
      const found = sources.values.fitting(header.schema, parameterWish(header))
      return found.ok || header.required ? [[header.name, sampleOf(found)]] : []
    })
  const all = contentOf(response)
  const content = all.map((it) => [it.mediaType, sampleContentOf(it, mediaTypeFor(it, all), sources)])
  return {
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
    ...(content.length > 0 && { content: Object.fromEntries(content) }),
    ...(all.some((it) => isSequence(it.kind)) && streamsByDefault(operation) && { streamsByDefault: true }),
  }
}

/**
 * Whether a `stream` property or query parameter defaults to true. The runtime has to be told, since the
 * `mock` command's rules do not fill in defaults.
 */
function streamsByDefault({ body, parameters }: Operation): boolean {
  const objects = (body?.content ?? [])
    .map((it) => dereference(it.schema))
    .filter((it) => it.kind === "object")
  const flags = [
    ...objects.flatMap((it) => it.properties.get("stream") ?? []),
    ...parameters.filter((it) => it.in === "query" && it.name === "stream").map((it) => it.schema),
  ]
  return flags.some((it) => annotationOf(it, "default") === true)
}

/** An operation whose 404 schema most operations share. The mock answers unknown paths in that shape. */
function typicalOperationOf({ operations }: Input): Operation | undefined {
  const counts = new Map<unknown, number>()
  return operations.find(({ responses }) => {
    const schema = matchStatus(Object.fromEntries(responses.map((it) => [it.status, it])), 404)?.content[0]
      ?.schema
    if (schema === undefined) return false
    const count = (counts.get(dereference(schema)) ?? 0) + 1
    counts.set(dereference(schema), count)
    return count > operations.length / 2
  })
}
