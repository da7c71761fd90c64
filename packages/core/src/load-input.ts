import { restoreSources } from "./bundle/sources.ts"
import type { BundleFormat } from "./bundle/write.ts"
import { Collector } from "./diagnostics/collector.ts"
import type { Diagnostic, Place } from "./diagnostics/diagnostic.ts"
import type { Finding } from "./diagnostics/reporter.ts"
import type { Input } from "./input/model.ts"
import { readInput } from "./input/read-input.ts"
import { type Entry, loadEntry } from "./loaders/entry.ts"
import { DocumentStore } from "./loaders/store.ts"
import { fileOf } from "./loaders/uris.ts"
import type { Location } from "./location.ts"
import type { LoadOptions, SourceOptions } from "./options.ts"
import { adoptSchemas } from "./references/adopt.ts"
import type { Description } from "./references/description.ts"
import { type Normalized, normalizeReferences } from "./references/normalize.ts"
import { applyFilter } from "./tailoring/filter.ts"
import { groupOperations } from "./tailoring/group.ts"
import { OptionFaults } from "./tailoring/option-faults.ts"
import { applyRenames } from "./tailoring/rename.ts"
import { validate } from "./validator/validate.ts"

interface Outcome {
  readonly diagnostics: Diagnostic[]
  /** Every local file that was read or tried, also on failure. */
  readonly files: string[]
}

export interface LoadResult extends Outcome {
  /** Undefined exactly where a diagnostic is an error. */
  readonly input: Input | undefined
  /** The file, line and column of a node of `input`. */
  readonly placeOf?: ((location: Location) => Place) | undefined
}

export interface BundleResult extends Outcome {
  /** Undefined exactly where a diagnostic is an error. */
  readonly text: string | undefined
}

/**
 * Loads a description from a path or URL; several are section files, which are merged. Faulty input gives
 * diagnostics and never an exception. What breaks the specification but is clear in meaning is a warning.
 */
export async function loadInput(sources: readonly string[], options: LoadOptions = {}): Promise<LoadResult> {
  const [result] = await loadInputs(sources, [options])
  return result as LoadResult
}

/**
 * As `loadInput` for several sets of options, but the description is read only once, with the first set. The
 * sets may differ in filter, renames, title and grouping. The results share their diagnostics and schemas.
 */
export async function loadInputs(
  sources: readonly string[],
  each: readonly LoadOptions[],
): Promise<LoadResult[]> {
  const shared: LoadOptions = {
    ...each[0],
    // Undefined means "not known", which gives more hints than false does.
    forServer:
      each.some((it) => it.forServer) || (each.every((it) => it.forServer === false) ? false : undefined),
    forClient: each.find((it) => it.forClient)?.forClient,
  }
  const { result, ...rest } = await load(sources, shared, "warning", async (loaded) => {
    const whole = await read(loaded, shared)
    return whole && inputsFrom(whole, each, loaded)
  })
  return each.map((_, index) => ({ input: result?.[index], ...rest }))
}

/** As `loadInput`, but whatever breaks the specification is an error. */
export async function validateDescription(
  sources: readonly string[],
  options: SourceOptions = {},
): Promise<Diagnostic[]> {
  return (await load(sources, options, "error", (loaded) => read(loaded, options))).diagnostics
}

/** Makes one document that refers to no other. Only faults that prevent bundling are reported. */
export async function bundleDescription(
  sources: readonly string[],
  format: BundleFormat,
  options: SourceOptions = {},
): Promise<BundleResult> {
  const { result, diagnostics, files } = await load(
    sources,
    options,
    "warning",
    async ({ entry, normalized, collector }) => {
      if (collector.failed) return undefined
      const { writeBundle } = await import("./bundle/write.ts")
      return writeBundle(normalized, entry.document.derivation !== undefined, format, collector)
    },
  )
  return { text: result, diagnostics, files }
}

/** A description with all that it refers to. */
interface Loaded {
  readonly entry: Entry
  readonly normalized: Normalized
  readonly store: DocumentStore
  readonly collector: Collector
}

async function load<Result>(
  sources: readonly string[],
  options: SourceOptions,
  invalid: "warning" | "error",
  use: (loaded: Loaded) => Promise<Result | undefined>,
): Promise<Outcome & Pick<LoadResult, "placeOf"> & { result: Result | undefined }> {
  const collector = new Collector()
  const store = new DocumentStore(options, collector)
  options.onStage?.("loading")
  const entry = await loadEntry(sources, options, store, collector)
  const normalized =
    entry && (await normalizeReferences(entry.document, entry.version, store, collector, options.reading))
  const result = entry && normalized && (await use({ entry, normalized, store, collector }))
  const placeOf = (location: Location) => store.placeOf(location)
  const diagnostics = collector.diagnostics(placeOf, invalid)
  return {
    placeOf,
    result: collector.failed ? undefined : result,
    diagnostics: diagnostics.filter(({ severity }) => options.withHints || severity !== "hint"),
    files: [...store.files],
  }
}

async function read(loaded: Loaded, options: LoadOptions): Promise<Input | undefined> {
  const { entry, normalized, store, collector } = loaded
  options.onStage?.("validating")
  const findings = await schemaFaults(entry, normalized, store)

  options.onStage?.("normalizing")
  const isComplete = !collector.failed
  const whole = normalized.isReadable
    ? readWithinStack(normalized.description, options, collector)
    : undefined
  collector.addSchemaFaults(findings, (location) => store.placeOf(location))
  // After a failed reference, skip filters and renames: they would report names that are only missing because
  // of it.
  return isComplete ? whole : undefined
}

async function inputsFrom(whole: Input, each: readonly LoadOptions[], loaded: Loaded): Promise<Input[]> {
  const { entry, normalized, collector } = loaded
  const faults = new OptionFaults(fileOf(entry.document.uri), (it) => collector.add(it))
  const selections = new Map<string, Input>()
  const inputs: Input[] = []
  for (const {
    filter = {},
    rename = {},
    title = whole.title,
    groupingStrategy = "none",
    emitDescription,
  } of each) {
    const key = JSON.stringify([filter, rename])
    const selected =
      selections.get(key) ?? applyRenames(applyFilter(whole, filter, faults), whole, rename, faults)
    selections.set(key, selected)
    const input = { ...selected, title, groups: groupOperations(selected.operations, groupingStrategy) }
    if (emitDescription && !collector.failed) {
      const { documentOf } = await import("./bundle/emit.ts")
      const count = ({ operations, webhooks }: Input) => operations.length + webhooks.length
      const how = {
        isDerived: entry.document.derivation !== undefined,
        isFiltered: count(input) < count(whole),
      }
      input.document = await documentOf(normalized, input, how, collector)
    }
    inputs.push(input)
  }
  return inputs
}

/**
 * What the official schema finds. A Swagger file is checked against that of 2.0, not of the version it was
 * upgraded to.
 */
async function schemaFaults(
  { parts }: Entry,
  { description, fragments }: Normalized,
  store: DocumentStore,
): Promise<readonly Finding[]> {
  const upgraded = parts.filter((it) => it.originalFaults)
  const originalFaults = upgraded.flatMap((it) => it.originalFaults ?? [])
  if (upgraded.length === store.size) return originalFaults
  const files = new Set(upgraded.map(({ uri }) => fileOf(uri)))
  const findings = await validate(description, fragments)
  return [...originalFaults, ...findings.filter(({ location }) => !files.has(store.placeOf(location).file))]
}

/**
 * Reports a stack overflow as a diagnostic. Nesting is limited within a file, but references can nest without
 * limit.
 */
function readWithinStack(
  description: Description,
  options: LoadOptions,
  collector: Collector,
): Input | undefined {
  try {
    const adopted = adoptSchemas(restoreSources({ description, reporter: collector }))
    return readInput(adopted.description, adopted.reporter, options)
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error
    collector.error({
      code: "too-deep",
      message: "Schemas or callbacks build on each other through more references than can be followed.",
      advice: "Look for a chain of hundreds of them, each inside the last.",
      location: description.root.location,
    })
    return undefined
  }
}
