import type { Input, Operation } from "../input/model.ts"
import { withCallbacks } from "../input/operations.ts"
import { methodAndPathOf } from "../input/paths.ts"
import type { Filter, OperationSelection } from "../options.ts"
import { reachableFrom } from "../schema/analysis.ts"
import type { Schema } from "../schema/model.ts"
import type { OptionFaults } from "./option-faults.ts"

/** Keeps the selected operations and webhooks, and the schemas and security schemes that they use. */
export function applyFilter(input: Input, { include, exclude }: Filter, faults: OptionFaults): Input {
  if (isEmpty(include) && isEmpty(exclude)) return input
  const all = [...input.operations, ...input.webhooks]
  const tags = new Set(all.flatMap((it) => it.tags))
  const ids = new Set(all.flatMap((it) => it.operationId ?? []))
  for (const selection of [include, exclude]) {
    faults.expectKnown("filter", "tag", selection?.tags ?? [], tags)
    faults.expectKnown("filter", "operation", selection?.operationIds ?? [], ids)
  }

  const keeps = (it: Operation) => (isEmpty(include) || selects(include, it)) && !selects(exclude, it)
  const kept = withCallbacks(all.filter(keeps))
  const schemas = reachableFrom(kept.flatMap(schemasOf))
  const schemes = new Set(kept.flatMap(({ security }) => security.flatMap((it) => [...it.keys()])))
  const operations = input.operations.filter(keeps)
  const routes = new Set(operations.map(methodAndPathOf))
  return {
    ...input,
    operations: operations.map((it) => withLinksTo(routes, it)),
    filteredOut: input.operations.filter((it) => !keeps(it)),
    webhooks: input.webhooks.filter(keeps).map((it) => withLinksTo(routes, it)),
    securitySchemes: input.securitySchemes.filter(({ name }) => schemes.has(name)),
    schemas: input.schemas.filter((it) => schemas.has(it)),
  }
}

function withLinksTo(routes: ReadonlySet<string>, operation: Operation): Operation {
  const responses = operation.responses.map((response) =>
    response.links?.length
      ? { ...response, links: response.links.filter((it) => routes.has(methodAndPathOf(it.target))) }
      : response,
  )
  return { ...operation, responses }
}

function isEmpty(selection: OperationSelection | undefined): boolean {
  return !selection?.tags?.length && !selection?.operationIds?.length
}

function selects({ tags = [], operationIds = [] }: OperationSelection = {}, operation: Operation): boolean {
  return (
    operation.tags.some((tag) => tags.includes(tag)) ||
    operationIds.some((id) => id === operation.operationId)
  )
}

/** The top-level schemas of an operation's parameters, body and responses. */
export function schemasOf({ parameters, body, responses }: Operation): Schema[] {
  const replies = responses.flatMap(({ headers, content }) => [...headers, ...content])
  return [...parameters, ...(body?.content ?? []), ...replies].map(({ schema }) => schema)
}
