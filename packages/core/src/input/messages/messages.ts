import type { Located } from "../../location.ts"
import { entriesOf, extensionsOf, field, fieldsOf, flagOf, textOf } from "../../values.ts"
import { checkMisplaced } from "../checks/stray-security.ts"
import { type Context, follow } from "../context.ts"
import type { RequestBody, Response } from "../model.ts"
import { readHeader } from "../parameters/parameters.ts"
import { readContent } from "./content.ts"
import type { LinkReader } from "./links.ts"

/** A response without its status, since one component can serve several. */
export type ResponseObject = Omit<Response, "status">

/** Undefined where no media type is declared. */
export function readRequestBody(node: Located, context: Context): RequestBody | undefined {
  const content = readContent(node, context, "request")
  if (content.length === 0) return undefined
  const fields = fieldsOf(node.value)
  return {
    location: node.location,
    description: textOf(fields.description),
    extensions: extensionsOf(fields),
    required: flagOf(fields.required) === true,
    content,
  }
}

export function readResponseObject(node: Located, links: LinkReader, context: Context): ResponseObject {
  checkMisplaced(node, context.reporter)
  const headers = entriesOf(field(node, "headers"))
    // The specification says to ignore a `Content-Type` header here, since `content` describes it.
    .filter(([name]) => name.toLowerCase() !== "content-type")
    .flatMap(
      ([name, header]) => readHeader(follow(header, context), { ...header, value: name }, context) ?? [],
    )
  const fields = fieldsOf(node.value)
  return {
    location: node.location,
    description: textOf(fields.description) ?? textOf(fields.summary),
    extensions: extensionsOf(fields),
    headers: [...new Map(headers.map((header) => [header.name, header])).values()],
    content: readContent(node, context, "response"),
    links: links.read(node),
  }
}

export function readResponses(
  responses: Located,
  read: (node: Located) => ResponseObject | undefined,
): Response[] {
  const byStatus = new Map<string, Response>()
  for (const key in fieldsOf(responses.value)) {
    const status = /^[1-5](\d\d|xx)$/i.test(key) ? key.toUpperCase() : /^default$/i.test(key) && "default"
    const reply = status && read(field(responses, key))
    if (reply) byStatus.set(status, { status, ...reply })
  }
  return [...byStatus.values()]
}
