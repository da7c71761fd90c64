import type { Collector } from "../diagnostics/collector.ts"
import type { SourceOptions } from "../options.ts"
import type { OpenApiVersion } from "../references/description.ts"
import { fieldsOf, isObject } from "../values.ts"
import { LoadError, type SourceDocument } from "./document.ts"
import { mergeSections } from "./edit/sections.ts"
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
  const urisOf = (given: readonly string[]) => given.map((it) => uriOf(it, options.cwd ?? process.cwd()))
  const uris = [...new Set(urisOf(sources))]
  const isTypeSpec = (uri: string) =>
    options.inputType ? options.inputType === "typespec" : /\.tsp$/i.test(fileOf(uri))

  /** What `load` gives for each, less those that fail. */
  async function loadEach(list: string[], load: (uri: string) => Promise<SourceDocument | undefined>) {
    const documents: SourceDocument[] = []
    for (const uri of list) {
      try {
        const document = await load(uri)
        if (document) documents.push(store.replace(document))
      } catch (error) {
        if (!(error instanceof LoadError)) throw error
        store.report(error, { file: fileOf(uri) })
      }
    }
    return documents
  }

  async function loadPart(uri: string): Promise<SourceDocument | undefined> {
    if (isTypeSpec(uri)) {
      const { compileTypeSpec } = await import("./typespec/compile.ts")
      return compileTypeSpec(uri, options, store.files, collector)
    }
    const document = await store.loadSource(uri)
    const { openapi, swagger } = fieldsOf(document.value)
    if (openapi !== undefined || swagger === undefined) return document
    const { upgradeSwagger } = await import("./swagger/upgrade.ts")
    const isSection = uris.length > 1
    const edited = editor && !isSection ? store.replace(editor.beforeUpgrade(document)) : document
    return upgradeSwagger(edited, isSection, options, store, collector)
  }

  if ((options.service ?? options.apiVersion) !== undefined && !uris.some(isTypeSpec)) {
    const message = "--service and --api-version choose within TypeSpec, so they change nothing here."
    collector.add({ severity: "hint", code: "unused-option", message, file: fileOf(uris[0] ?? "") })
  }

  const overlays = await loadEach(urisOf(options.overlays ?? []), (uri) => store.loadSource(uri))
  const editor =
    overlays.length > 0 || options.transform
      ? new (await import("./edit/editor.ts")).Editor(overlays, options.transform, collector)
      : undefined
  const parts = await loadEach(uris, loadPart)
  const [first, ...others] = parts
  if (!first || parts.length < uris.length) return undefined
  if (others.length > 0 && !commonVersion(first, parts, collector)) return undefined

  const whole = others.length > 0 ? store.replace(mergeSections(first, others, collector)) : first
  const [document] = await loadEach([whole.uri], async () => editor?.edit(whole) ?? whole)
  const version = document && versionOf(document, collector)
  return version && { document, version, parts }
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
