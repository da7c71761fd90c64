import { type Content, dereference, type Operation, type Parameter, type Response } from "@routewright/core"
import { contentOf, literal, parametersSchema, responseComment } from "@routewright/typescript-codegen"
import type { ClientModule } from "./project.ts"

const RANGES = ["2", "3", "4", "5"]

export function resultDeclaration(module: ClientModule, operation: Operation): string {
  const result = module.runtimeType("Result")
  const outcomes = operation.responses.flatMap((response) => {
    const status = statusType(module, response, operation.responses)
    if (status === undefined) return []
    const types = argumentsOf(module, operation, response).map(
      (rest) => `${result}<${[status, ...rest].join(", ")}>`,
    )
    return [{ comment: responseComment(response), type: types.join(" | ") }]
  })
  const head = `export type ${module.project.names.operation(operation).typeName}Result =`
  const [first = { comment: "", type: `${result}<number, unknown>` }, second] = outcomes
  if (!second) return `${first.comment}${head} ${first.type}`
  return `${head}\n${outcomes.map(({ comment, type }) => `${comment}| ${type}`).join("\n")}`
}

export function receivedContent({ method }: Operation, response: Response): readonly Content[] {
  return method === "HEAD" ? [] : contentOf(response)
}

/** Its values cannot be joined into one, so the runtime gives it as a list, whatever its schema. */
export function isSetCookie({ name }: Parameter): boolean {
  return name === "set-cookie"
}

/**
 * The type of the status codes that this response covers and no more exact one does. Undefined if there are
 * none.
 */
function statusType(
  module: ClientModule,
  { status }: Response,
  all: readonly Response[],
): string | undefined {
  if (/^\d+$/.test(status)) return status
  const statuses = all.map((response) => response.status)
  const ranges =
    status === "default" ? RANGES.filter((it) => !statuses.includes(`${it}XX`)) : [status.charAt(0)]
  if (ranges.length === 0) return undefined
  const exact = statuses.filter((it) => /^\d+$/.test(it) && ranges.includes(it.charAt(0)))
  const types = [ranges, exact].filter((list) => list.length > 0).map((list) => list.join(" | "))
  return `${module.runtimeType("StatusIn")}<${types.join(", ")}>`
}

/** `Result`'s arguments after the status, for each media type, without those that are the default. */
function argumentsOf(module: ClientModule, operation: Operation, response: Response): string[][] {
  const content = receivedContent(operation, response)
  const headers = headersType(module, response)
  if (content.length > 1) {
    return content.map((it) => [bodyType(module, it), headers ?? "object", literal(it.mediaType)])
  }
  const body = content[0] && bodyType(module, content[0])
  return [headers ? [body ?? "undefined", headers] : body ? [body] : []]
}

function headersType(module: ClientModule, { headers }: Response): string | undefined {
  if (headers.length === 0) return undefined
  const list = { required: true, schema: { kind: "array", items: { kind: "string" } } } as const
  const received = headers.map((header) => (isSetCookie(header) ? { ...header, ...list } : header))
  return module.models.type(parametersSchema(received), "response")
}

function bodyType(module: ClientModule, { kind, schema }: Content): string {
  if (kind === "bytes") return "File"
  if (kind === "events" && dereference(schema).kind === "any") {
    return `AsyncIterable<${module.runtimeType("ServerSentEvent")}<string>>`
  }
  const type = module.models.type(schema, "response")
  return kind === "events" || kind === "json-lines" ? `AsyncIterable<${type}>` : type
}
