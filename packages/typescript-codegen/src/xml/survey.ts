import { descendantsOf, type Input, type NamedSchema, reachableFrom, withCallbacks } from "@routewright/core"

/** The named schemas and namespaces that a description's XML bodies use. */
export interface Survey {
  readonly named: ReadonlySet<NamedSchema>
  /** The first namespace that each prefix is given. */
  readonly namespaces: ReadonlyMap<string, string>
}

export function surveyOf({ operations, webhooks }: Input): Survey {
  const roots = withCallbacks([...operations, ...webhooks])
    .flatMap(({ body, responses }) => [...(body?.content ?? []), ...responses.flatMap((it) => it.content)])
    .filter((content) => content.kind === "xml")
    .map((content) => content.schema)
  const namespaces = new Map<string, string>()
  for (const { xml: { prefix, namespace } = {} } of descendantsOf(roots)) {
    if (prefix && namespace && !namespaces.has(prefix)) namespaces.set(prefix, namespace)
  }
  return { named: reachableFrom(roots), namespaces }
}
