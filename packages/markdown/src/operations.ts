import type { Content, Operation, Parameter, Response } from "@routewright/core"
import { isSequence } from "@routewright/typescript-common-runtime/wire"
import { type Block, code, prose, table, text } from "./markup.ts"
import { rulesOf, type SchemaText } from "./schemas.ts"

/** The text below an operation's heading. It must add no headings, which would shift the planned anchors. */
export function describeOperation(operation: Operation, schemas: SchemaText, example: Block): Block[] {
  const { summary, description, operationId, deprecated, parameters, body, responses, callbacks } = operation
  return [
    deprecated && "**Deprecated.**",
    prose(summary),
    description !== summary && prose(description),
    operationId && `Operation ID: ${code(operationId)}`,
    securityOf(operation),
    parameters.length > 0 && "**Parameters**",
    table(
      ["Name", "In", "Type", "Rules", "Description"],
      parameters.map((it) => [code(it.name), it.in, ...schemas.cells(it.schema, it)]),
    ),
    ...parameters.map((it) => schemas.properties(it.schema, it.name)),
    body && `**Request body**${body.required ? "" : " (optional)"}`,
    prose(body?.description),
    ...describeContent(body?.content ?? [], schemas),
    ...(example ? ["**Example request**", example] : []),
    ...responses.flatMap((response) => describeResponse(response, schemas)),
    ...callbacks.flatMap(({ name, operations }) =>
      operations.flatMap((it) => [
        `**Callback** ${code(name)}: the API sends ${code(`${it.method} ${it.path}`)}`,
        quoted(describeOperation(it, schemas, undefined)),
      ]),
    ),
  ]
}

function securityOf({ security }: Operation): Block {
  const alternatives = security.map((requirement) => {
    const schemes = [...requirement].map(
      ([name, scopes]) => code(name) + (scopes.length > 0 ? ` (${scopes.map(code).join(", ")})` : ""),
    )
    return schemes.join(" and ") || "none"
  })
  return alternatives.length > 0 && `Security: ${alternatives.join(", or ")}`
}

function describeResponse({ status, description, headers, content }: Response, schemas: SchemaText): Block[] {
  const headerRow = (it: Parameter) => [code(it.name), ...schemas.cells(it.schema, it)]
  return [
    `**Response ${text(status)}**`,
    prose(description),
    table(["Header", "Type", "Rules", "Description"], headers.map(headerRow)),
    ...describeContent(content, schemas),
  ]
}

/** Media types with the same schema are listed together. */
function describeContent(content: readonly Content[], schemas: SchemaText): Block[] {
  const typesByText = new Map<string, string[]>()
  for (const { kind, mediaType, schema } of content) {
    const type = [(isSequence(kind) ? "a stream of " : "") + schemas.type(schema), ...rulesOf(schema)].join(
      ", ",
    )
    const said = [type, schemas.properties(schema)].filter(Boolean).join("\n\n")
    typesByText.set(said, [...(typesByText.get(said) ?? []), code(mediaType)])
  }
  return [...typesByText].map(([said, types]) => `${types.join(", ")}: ${said}`)
}

function quoted(blocks: readonly Block[]): Block {
  const content = blocks.filter(Boolean).join("\n\n")
  return content !== "" && content.replace(/^/gm, "> ").replace(/^> $/gm, ">")
}
