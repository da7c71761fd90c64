// The emitter refuses a route with a fixed query, such as `/blobs?comp=list`. So the query is cut off before
// emitting, and added afterwards as required parameters.
import type { Program } from "@typespec/compiler"
import type { HttpOperation } from "@typespec/http"
import { decorate, Marks } from "./marks.ts"
import type { Toolchain } from "./toolchain.ts"

const QUERIES = new Marks<string>("query")

const FIXED_QUERY = /\?[^?&={}]+=[^&{}]*(&[^?&={}]+=[^&{}]*)*$/

export function markFixedQueries(
  operations: readonly HttpOperation[],
  program: Program,
  toolchain: Toolchain,
): void {
  const { unsafe_DefaultRouteProducer, unsafe_getRouteProducer, unsafe_setRouteProducer } = toolchain.routing
  const routeOf = ({ verb, path }: HttpOperation) => `${verb} ${path.split("?")[0]}`
  for (const written of operations) {
    const [query] = FIXED_QUERY.exec(written.path) ?? []
    // Requests are not routed by their query, so operations that differ only there keep the emitter's error.
    if (!query || operations.some((it) => it !== written && routeOf(it) === routeOf(written))) continue
    const produce = unsafe_getRouteProducer(program, written.operation) ?? unsafe_DefaultRouteProducer
    decorate(written.operation, (operation) =>
      unsafe_setRouteProducer(program, operation, (...inputs) => {
        const [route, diagnostics] = produce(...inputs)
        return [{ ...route, uriTemplate: route.uriTemplate.replace(query, "") }, diagnostics]
      }),
    )
    QUERIES.put(written.operation, () => query, program, toolchain)
  }
}

export function restoreFixedQueries(document: unknown): void {
  for (const [operation, query] of QUERIES.takeAll(document)) {
    const fixed = [...new URLSearchParams(query)].map(([name, value]) => ({
      name,
      in: "query",
      required: true,
      schema: { type: "string", enum: [value] },
    }))
    operation.parameters = [...fixed, ...[operation.parameters ?? []].flat()]
  }
}
