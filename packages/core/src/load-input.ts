import { Collector } from "./diagnostics/collector.ts"
import type { Diagnostic } from "./diagnostics/diagnostic.ts"
import type { Finding } from "./diagnostics/reporter.ts"
import type { Input } from "./input/model.ts"
import { readInput } from "./input/read-input.ts"
import { type Entry, loadEntry } from "./loaders/entry.ts"
import { DocumentStore } from "./loaders/store.ts"
import { fileOf } from "./loaders/uris.ts"
import type { LoadOptions, SourceOptions } from "./options.ts"
import { adoptSchemas } from "./references/adopt.ts"
import type { Description } from "./references/description.ts"
import { type Normalized, normalizeReferences } from "./references/normalize.ts"
import { applyFilter } from "./shaping/filter.ts"
import { groupOperations } from "./shaping/group.ts"
import { OptionFaults } from "./shaping/option-faults.ts"
import { applyRenames } from "./shaping/rename.ts"
import { validate } from "./validator/validate.ts"

export interface LoadResult {
  /** Undefined exactly where a diagnostic is an error. */
  readonly input: Input | undefined
  readonly diagnostics: Diagnostic[]
  /** Every local file that was read or tried, also on failure. */
  readonly files: string[]
}

/**
 * Loads a description from a path or URL; several are section files, which are merged. Faulty input gives
 * diagnostics and never an exception. What breaks the specification but is clear in meaning is a warning.
 */
export function loadInput(sources: readonly string[], options: LoadOptions = {}): Promise<LoadResult> {
  return load(sources, options, "warning")
}

/** As `loadInput`, but whatever breaks the specification is an error. */
export async function validateDescription(
  sources: readonly string[],
  options: SourceOptions = {},
): Promise<Diagnostic[]> {
  return (await load(sources, options, "error")).diagnostics
}

async function load(
  sources: readonly string[],
  options: LoadOptions,
  invalid: Diagnostic["severity"],
): Promise<LoadResult> {
  const collector = new Collector()
  const store = new DocumentStore(options, collector)
  const input = await runStages(sources, options, store, collector)
  return {
    input: collector.failed ? undefined : input,
    diagnostics: collector.diagnostics((location) => store.placeOf(location), invalid),
    files: [...store.files],
  }
}

async function runStages(
  sources: readonly string[],
  options: LoadOptions,
  store: DocumentStore,
  collector: Collector,
): Promise<Input | undefined> {
  options.onStage?.("loading")
  const entry = await loadEntry(sources, options, store, collector)
  if (!entry) return undefined
  const normalized = await normalizeReferences(
    entry.document,
    entry.version,
    store,
    collector,
    options.reading,
  )

  options.onStage?.("validating")
  const findings = await schemaFaults(entry, normalized, store)

  options.onStage?.("normalizing")
  const isComplete = !collector.failed
  const whole = normalized.isReadable
    ? readWithinStack(normalized.description, options, collector)
    : undefined
  collector.addSchemaFaults(findings, (location) => store.placeOf(location))
  // Options may name what is missing only because a reference failed.
  if (!whole || !isComplete) return undefined

  return shape(whole, options, new OptionFaults(fileOf(entry.document.uri), (it) => collector.add(it)))
}

/** A Swagger file answers to the schema of 2.0, and not to that of the version it was upgraded to. */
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

/** The limit on nesting holds within a file, but references can stack values without end. */
function readWithinStack(
  description: Description,
  options: LoadOptions,
  collector: Collector,
): Input | undefined {
  try {
    const adopted = adoptSchemas(description, collector)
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

function shape(whole: Input, options: LoadOptions, faults: OptionFaults): Input {
  const { filter = {}, rename = {}, title = whole.title, groupingStrategy = "none" } = options
  const input = applyRenames(applyFilter(whole, filter, faults), whole, rename, faults)
  return { ...input, title, groups: groupOperations(input.operations, groupingStrategy) }
}
