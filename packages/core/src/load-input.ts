import { Collector } from "./diagnostics/collector.ts"
import type { Diagnostic } from "./diagnostics/diagnostic.ts"
import type { Input } from "./input/model.ts"
import { readInput } from "./input/read-input.ts"
import { loadEntry } from "./loaders/entry.ts"
import { DocumentStore } from "./loaders/store.ts"
import { fileOf } from "./loaders/uris.ts"
import { within } from "./location.ts"
import type { LoadOptions, SourceOptions } from "./options.ts"
import { adoptSchemas } from "./references/adopt.ts"
import type { Description } from "./references/description.ts"
import { normalizeReferences } from "./references/normalize.ts"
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
  const { description, fragments } = await normalizeReferences(
    entry.document,
    entry.version,
    store,
    collector,
  )

  options.onStage?.("validating")
  const findings = await validate(description, fragments)

  options.onStage?.("normalizing")
  const whole = collector.failed ? undefined : readWithinStack(description, collector)
  // Where a reader met the same fault it can also say what became of it, so its message is the one to keep.
  const isKnown = collector.faultyPlaces()
  for (const finding of findings) {
    if (!isKnown(finding.location) && !isKnown(within(finding.location, "$ref"))) collector.invalid(finding)
  }
  if (!whole) return undefined

  return shape(whole, options, new OptionFaults(fileOf(entry.document.uri), (it) => collector.add(it)))
}

/** The limit on nesting holds within a file, but references can stack values without end. */
function readWithinStack(description: Description, collector: Collector): Input | undefined {
  try {
    const adopted = adoptSchemas(description, collector)
    return readInput(adopted.description, adopted.reporter)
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
