import type { Collector } from "../diagnostics/collector.ts"
import type { SourceOptions } from "../options.ts"
import type { OpenApiVersion } from "../references/description.ts"
import { fieldsOf, isObject } from "../values.ts"
import { LoadError, type SourceDocument } from "./document.ts"
import { mergeSections } from "./sections.ts"
import type { DocumentStore } from "./store.ts"
import { fileOf, uriOf } from "./uris.ts"
import { versionOf } from "./version.ts"

export interface Entry {
  readonly document: SourceDocument
  readonly version: OpenApiVersion
  /** What it was made of: one document, or its sections. */
  readonly parts: readonly SourceDocument[]
}

/** Makes one OpenAPI 3 document of what the user gave. Undefined where that fails, which is reported. */
export async function loadEntry(
  sources: readonly string[],
  options: SourceOptions,
  store: DocumentStore,
  collector: Collector,
): Promise<Entry | undefined> {
  if (sources.length === 0) throw new TypeError("A description needs at least one source")
  const documents: SourceDocument[] = []
  const uris = new Set(sources.map((source) => uriOf(source, options.cwd ?? process.cwd())))
  for (const uri of uris) {
    try {
      const document = await loadOne(uri, uris.size > 1, options, store, collector)
      if (document) documents.push(store.replace(document))
    } catch (error) {
      if (!(error instanceof LoadError)) throw error
      store.report(error, { file: fileOf(uri) })
    }
  }
  const [first, ...others] = documents
  const version = first && documents.length === uris.size && commonVersion(first, documents, collector)
  if (!version) return undefined
  return {
    document: others.length > 0 ? store.replace(mergeSections(first, others, collector)) : first,
    version,
    parts: documents,
  }
}

async function loadOne(
  uri: string,
  isSection: boolean,
  { inputType }: SourceOptions,
  store: DocumentStore,
  collector: Collector,
): Promise<SourceDocument | undefined> {
  if (inputType === "typespec" || (inputType === undefined && /\.tsp$/i.test(fileOf(uri)))) {
    const { compileTypeSpec } = await import("./typespec/compile.ts")
    return compileTypeSpec(uri, store.files, collector)
  }
  const document = await store.loadSource(uri)
  const { openapi, swagger } = fieldsOf(document.value)
  if (openapi !== undefined || swagger === undefined) return document
  const { upgradeSwagger } = await import("./swagger/upgrade.ts")
  return upgradeSwagger(document, isSection, store, collector)
}

/** A section may leave its version out, but those that are stated must agree. */
function commonVersion(
  first: SourceDocument,
  documents: readonly SourceDocument[],
  collector: Collector,
): OpenApiVersion | undefined {
  const [leading = first, ...others] = documents.filter(({ value }) => !isObject(value) || "openapi" in value)
  const version = versionOf(leading, collector)
  let agree = true
  for (const document of others) {
    const other = versionOf(document, collector)
    agree &&= other === version
    if (!version || !other || other === version) continue
    collector.error({
      code: "section-conflict",
      message: `This section is OpenAPI ${other}, and another is ${version}.`,
      advice: "Schemas mean different things in each, so use one version for all.",
      location: { uri: document.uri, pointer: "/openapi" },
      related: [{ uri: leading.uri, pointer: "/openapi" }],
    })
  }
  return agree ? version : undefined
}
