import type { Collector } from "../diagnostics/collector.ts"
import type { SourceOptions } from "../options.ts"
import type { OpenApiVersion } from "../references/description.ts"
import type { SourceDocument } from "./document.ts"
import type { DocumentStore } from "./store.ts"
import { versionOf } from "./version.ts"

export interface Entry {
  readonly document: SourceDocument
  readonly version: OpenApiVersion
}

/** Makes one OpenAPI 3 document of what the user gave. Undefined where that fails, which is reported. */
export async function loadEntry(
  sources: readonly string[],
  _options: SourceOptions,
  store: DocumentStore,
  collector: Collector,
): Promise<Entry | undefined> {
  const [source] = sources
  if (source === undefined) throw new TypeError("At least one source is needed")
  const document = await store.loadSource(source)
  const version = document && versionOf(document, collector)
  return document && version && { document, version }
}
