import type { Content, Input, Operation, Parameter, Schema, Side } from "@routewright/core"
import { pascalCase } from "../../names/casing.ts"
import type { Names } from "../../names/settle-names.ts"
import { type ModelView, viewOf } from "../views.ts"

/** A place where an operation has a schema. */
export interface Use {
  readonly schema: Schema
  readonly side: Side
  readonly view: ModelView
  readonly fromExtension?: boolean
  readonly as: "parameter" | "body" | "callback"
  /** What to call the schema if it has no name. */
  name(): string
}

const SHARED_BODY = /^\/components\/(?:responses|requestBodies)\/([^/]+)/

/** `bodySideOf` says how the body of an operation's request is read. */
export function usesOf(
  input: Input,
  names: Names,
  bodySideOf: (operation: Operation) => Side | "webhook",
): Use[] {
  return [...input.operations, ...input.webhooks].flatMap((operation) => {
    const { typeName } = names.operation(operation)
    const uses = [
      ...parameterUses(operation.parameters, "request", typeName),
      ...bodyUses(operation.body?.content ?? [], bodySideOf(operation), typeName, "RequestBody"),
      ...operation.responses.flatMap(({ status, headers, content }) => [
        ...parameterUses(headers, "response", typeName),
        ...bodyUses(
          content,
          "response",
          `${typeName}${status === "default" ? "Default" : status}`,
          "Response",
        ),
      ]),
      ...callbackUses(operation, typeName),
    ]
    return operation.fromExtension ? uses.map((use) => ({ ...use, fromExtension: true })) : uses
  })
}

function parameterUses(parameters: readonly Parameter[], side: Side, owner: string): Use[] {
  return parameters.map(({ schema, name }) => ({
    schema,
    side,
    view: side,
    as: "parameter",
    name: () => `${owner}${pascalCase(name)}`,
  }))
}

function bodyUses(
  contents: readonly Content[],
  side: Side | "webhook",
  owner: string,
  suffix: string,
): Use[] {
  return contents.map((content) => ({
    schema: content.schema,
    side: side === "webhook" ? "request" : side,
    view: viewOf(content, side),
    as: "body",
    name() {
      const { location, mediaType } = content
      const component = SHARED_BODY.exec(location.pointer)?.[1]
      const subtype = contents.length > 1 ? pascalCase(mediaType.replace(/^.*?\/(x-www-)?|;.*/g, "")) : ""
      return `${component ? pascalCase(component) : owner}${subtype}${suffix}`
    },
  }))
}

/** The server sends a callback's payload, so it shows a resource as a response does. */
function callbackUses(operation: Operation, owner: string): Use[] {
  return operation.callbacks.flatMap((callback) =>
    callback.operations
      .flatMap(({ body }) =>
        bodyUses(body?.content ?? [], "response", `${owner}${pascalCase(callback.name)}`, "Payload"),
      )
      .map((use) => ({ ...use, as: "callback" })),
  )
}
