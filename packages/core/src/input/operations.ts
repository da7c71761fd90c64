import type { Located } from "../location.ts"
import { METHODS } from "../references/grammar.ts"
import { namesIn } from "../schema/keywords/raw-schema.ts"
import { entriesOf, extensionsOf, field, fieldsOf, flagOf, isExtension, isObject, textOf } from "../values.ts"
import { checkMisplaced } from "./checks/stray-security.ts"
import { type Context, follow, isToken, readOnce, referenceChain } from "./context.ts"
import type { LinkReader } from "./messages/links.ts"
import {
  type ResponseObject,
  readRequestBody,
  readResponseObject,
  readResponses,
} from "./messages/messages.ts"
import type { Callback, Operation, Parameter, RequestBody, Server } from "./model.ts"
import { checkQuerystring, fitToPath, type ParameterList, readParameterList } from "./parameters/lists.ts"
import { readParameter } from "./parameters/parameters.ts"
import type { PathTemplate } from "./paths.ts"
import type { SecurityReader } from "./security.ts"
import { readServers } from "./servers.ts"

/** What a path item gives to each of its operations. */
interface Shared {
  /** A plain string for a callback, whose braces hold runtime expressions and not path variables. */
  readonly template: PathTemplate | string
  readonly parameters: ParameterList
  readonly writtenParameters: Located
  readonly servers: readonly Server[]
  readonly summary: string | undefined
  readonly description: string | undefined
}

export class OperationReader {
  readonly #context: Context
  readonly #security: SecurityReader
  readonly #parameter: (node: Located) => Parameter | undefined
  readonly #body: (node: Located) => RequestBody | undefined
  readonly #response: (node: Located) => ResponseObject | undefined
  readonly #callbacks = new Map<unknown, readonly Operation[]>()

  constructor(context: Context, security: SecurityReader, links: LinkReader) {
    this.#context = context
    this.#security = security
    this.#parameter = readOnce(context, (node) => readParameter(node, context))
    this.#body = readOnce(context, (node) => readRequestBody(node, context))
    this.#response = readOnce(context, (node) => readResponseObject(node, links, context))
  }

  /** The operations of a path item, in their written order. */
  read(item: Located, template: PathTemplate | string): Operation[] {
    // Fields beside a `$ref` add to those of its target, and win over them.
    const chain = referenceChain(item, this.#context)
    for (const it of chain) checkMisplaced(it, this.#context.reporter)
    const fields = new Map<string, Located>()
    for (const it of chain.reverse()) for (const [key, node] of entriesOf(it)) fields.set(key, node)
    const own = (key: string) => fields.get(key) ?? field(item, key)
    const shared: Shared = {
      template,
      parameters: readParameterList(own("parameters"), this.#parameter, this.#context),
      writtenParameters: own("parameters"),
      servers: readServers(own("servers"), this.#context.reporter),
      summary: textOf(own("summary").value),
      description: textOf(own("description").value),
    }
    const standard = [...fields].filter(([key]) => METHODS.includes(key))
    const methods = new Map([
      ...standard.map(([key, node]) => [key.toUpperCase(), node] as const),
      ...entriesOf(own("additionalOperations")).filter(([method]) => isToken(method)),
    ])
    return [...methods]
      .filter(([, { value }]) => isObject(value))
      .map(([method, node]) => this.#readOperation(node, method, shared))
  }

  #readOperation(written: Located, method: string, shared: Shared): Operation {
    const context = this.#context
    const { template } = shared
    const node = follow(written, context)
    const fields = fieldsOf(node.value)
    const own = readParameterList(field(node, "parameters"), this.#parameter, context)
    const parameters = new Map([...shared.parameters, ...own])
    checkQuerystring(parameters, context)
    const servers = readServers(field(node, "servers"), context.reporter)
    const route =
      typeof template === "string"
        ? { path: template, parameters: [...parameters.values()].map(({ parameter }) => parameter) }
        : fitToPath(parameters, template, node, shared.writtenParameters, context)
    return {
      location: node.location,
      operationId: textOf(fields.operationId) || undefined,
      method,
      path: route.path,
      summary: textOf(fields.summary) ?? shared.summary,
      description: textOf(fields.description) ?? shared.description,
      deprecated: flagOf(fields.deprecated) === true,
      tags: namesIn(Array.isArray(fields.tags) ? fields.tags : [fields.tags]),
      parameters: route.parameters,
      body: this.#body(field(node, "requestBody")),
      responses: readResponses(field(node, "responses"), this.#response),
      security: this.#security.requirementsOf(referenceChain(written, context)),
      servers: servers.length > 0 ? servers : shared.servers,
      callbacks: entriesOf(field(node, "callbacks")).map(([name, it]) => this.#readCallback(name, it)),
      extensions: extensionsOf(fields),
    }
  }

  #readCallback(name: string, reference: Located): Callback {
    const node = follow(reference, this.#context)
    let operations = this.#callbacks.get(node.value)
    if (!operations) {
      // If the callback refers back to itself, the inner reference finds this empty list, which ends the
      // cycle.
      this.#callbacks.set(node.value, [])
      operations = entriesOf(node).flatMap(([url, item]) => (isExtension(url) ? [] : this.read(item, url)))
      this.#callbacks.set(node.value, operations)
    }
    return { name, operations }
  }
}

/** The operations, and then those of their callbacks; a shared callback's only once. */
export function withCallbacks(operations: readonly Operation[]): Operation[] {
  const all = new Set(operations)
  for (const { callbacks } of all) {
    for (const operation of callbacks.flatMap((callback) => callback.operations)) all.add(operation)
  }
  return [...all]
}
