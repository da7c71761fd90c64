import { didYouMean } from "../../diagnostics/suggest.ts"
import { absolute, percentDecoded } from "../../loaders/uris.ts"
import { type Located, pointerTo } from "../../location.ts"
import { referenceTo } from "../../references/resources.ts"
import type { Json } from "../../schema/model.ts"
import { entriesOf, extensionsOf, field, fieldsOf, textOf } from "../../values.ts"
import { type Context, follow } from "../context.ts"
import type { Link, LinkParameter, Operation } from "../model.ts"
import { writtenPathsOf } from "../paths.ts"

/** A link may lead to an operation that comes later, so all are resolved at the end. */
export class LinkReader {
  readonly #context: Context
  readonly #pending: { name: string; node: Located; into: Link[] }[] = []

  constructor(context: Context) {
    this.#context = context
  }

  /** A response's links. The list is empty until `resolve` has run. */
  read(response: Located): readonly Link[] {
    const into: Link[] = []
    for (const [name, node] of entriesOf(field(response, "links")))
      this.#pending.push({ name, node: follow(node, this.#context), into })
    return into
  }

  /**
   * `others` are webhooks and callbacks. A link to one is valid, but is left out, since no client can call
   * it.
   */
  resolve(operations: readonly Operation[], others: readonly Operation[]): void {
    if (this.#pending.length === 0) return
    const targets = { operationId: new Map<string, Operation>(), operationRef: new Map<string, Operation>() }
    // If two operations have the same id, the first wins. Going backwards lets it overwrite the other.
    for (const operation of [...operations, ...others].reverse()) {
      if (operation.operationId) targets.operationId.set(operation.operationId, operation)
      for (const pointer of pointersTo(operation)) targets.operationRef.set(`#${pointer}`, operation)
    }
    // Operations in separate files can share a pointer, such as `#/get`, so they are also indexed by file.
    const byLocation = new Map(
      [...operations, ...others].reverse().map((it) => [referenceTo(it.location), it]),
    )
    const callable = new Set(operations)
    for (const { name, node, into } of this.#pending) {
      const fields = fieldsOf(node.value)
      const key = fields.operationId === undefined ? "operationRef" : "operationId"
      const written = textOf(fields[key])
      // A URL leads to another API.
      if (written === undefined || (key === "operationRef" && URL.canParse(written))) continue
      const sought = key === "operationRef" ? fragmentOf(written) : written
      const inFile = key === "operationRef" && byLocation.get(absolute(written, node.location.uri) + sought)
      const target = inFile || targets[key].get(sought)
      if (!target) this.#reportUnknown("operation", sought, field(node, key), targets[key].keys())
      else if (callable.has(target)) into.push(this.#readLink(name, node, target))
    }
  }

  #readLink(name: string, node: Located, target: Operation): Link {
    const fields = fieldsOf(node.value)
    return {
      name,
      location: node.location,
      description: textOf(fields.description),
      extensions: extensionsOf(fields),
      target: { method: target.method, path: target.path },
      parameters: entriesOf(field(node, "parameters")).flatMap(
        ([key, value]) => this.#readParameter(key, value, target) ?? [],
      ),
      body: fields.requestBody as Json | undefined,
    }
  }

  /** A key is a name, or a place and a name, as in `path.id`. */
  #readParameter(key: string, node: Located, { parameters }: Operation): LinkParameter | undefined {
    const found = parameters.find((it) =>
      [it.name, `${it.in}.${it.name}`].includes(it.in === "header" ? key.toLowerCase() : key),
    )
    if (found) return { name: found.name, in: found.in, value: node.value as Json }
    const names = parameters.map((it) => it.name)
    this.#reportUnknown("parameter", key, node, names)
    return undefined
  }

  #reportUnknown(what: string, name: string, { location }: Located, known: Iterable<string>): void {
    this.#context.reporter.hint({
      code: "unknown-link-target",
      message: `This link leads to the ${what} \`${name}\`, which does not exist.`,
      advice: didYouMean(name, known),
      location,
    })
  }
}

/**
 * The pointers by which an `operationRef` may name an operation: where it is written, and its place under
 * `paths`. They differ if the path item is a `$ref`.
 */
function pointersTo(operation: Operation): string[] {
  const method = operation.method.toLowerCase()
  const places = writtenPathsOf(operation).map((path) => pointerTo("paths", path, method))
  return [operation.location.pointer, ...places]
}

function fragmentOf(reference: string): string {
  return percentDecoded(reference.slice(Math.max(0, reference.indexOf("#"))))
}
