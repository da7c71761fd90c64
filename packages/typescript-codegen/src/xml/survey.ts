import { childrenOf, type Input, type NamedSchema, type Operation, type Schema } from "@routewright/core"

/** What the XML bodies of a description reach. */
export interface Survey {
  readonly named: ReadonlySet<NamedSchema>
  /** The first namespace that each prefix is given. */
  readonly namespaces: ReadonlyMap<string, string>
}

export function surveyOf({ operations, webhooks }: Input): Survey {
  const named = new Set<NamedSchema>()
  const namespaces = new Map<string, string>()
  const found = new Set([...operations, ...webhooks].flatMap(xmlSchemasOf))
  for (const schema of found) {
    const { prefix, namespace } = schema.xml ?? {}
    if (prefix && namespace && !namespaces.has(prefix)) namespaces.set(prefix, namespace)
    if (schema.kind === "ref") named.add(schema.target)
    for (const next of schema.kind === "ref" ? [schema.target.schema] : childrenOf(schema)) found.add(next)
  }
  return { named, namespaces }
}

function xmlSchemasOf({ body, responses, callbacks }: Operation): Schema[] {
  const own = [...(body?.content ?? []), ...responses.flatMap((response) => response.content)]
  return [
    ...own.filter((content) => content.kind === "xml").map((content) => content.schema),
    ...callbacks.flatMap((callback) => callback.operations).flatMap(xmlSchemasOf),
  ]
}
