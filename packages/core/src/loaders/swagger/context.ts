import type { Reporter } from "../../diagnostics/reporter.ts"
import { type Located, type Location, within } from "../../location.ts"
import type { SourceOptions } from "../../options.ts"
import { type IdiomName, Idioms } from "../../reading/idioms.ts"
import { Finder } from "../../references/finder.ts"
import { LEADS_TO_ITSELF } from "../../references/loops.ts"
import { fieldsOf } from "../../values.ts"
import { LoadError, type SourceDocument } from "../document.ts"
import { Origins } from "../origins.ts"
import type { DocumentStore } from "../store.ts"

/** The original is kept under this key of `components`, for references into parts that have moved. */
export const ORIGINAL = "x-swagger"

/**
 * The state of one upgrade from Swagger 2.0. It follows references in the original, and records where each
 * upgraded value comes from.
 */
export class Upgrade {
  readonly source: SourceDocument
  readonly origins: Origins
  /** Where the original stands in the upgraded document. */
  readonly original: Location
  readonly #idioms: Idioms
  readonly #store: DocumentStore
  readonly #reporter: Reporter
  readonly #finder: Finder

  constructor(source: SourceDocument, options: SourceOptions, store: DocumentStore, reporter: Reporter) {
    this.source = source
    this.origins = new Origins(source)
    this.original = within({ uri: source.uri, pointer: "" }, "components", ORIGINAL, source.uri)
    this.#idioms = new Idioms(options, reporter)
    this.#store = store
    this.#reporter = reporter
    this.#finder = new Finder(source, store, false)
    this.origins.move(this.original.pointer, { document: source, pointer: "" })
  }

  /** Notes that `pointer` in the upgraded document comes from `from`. */
  trace(pointer: string, from: Location): void {
    this.origins.move(pointer, { document: this.#store.get(from.uri) ?? this.source, pointer: from.pointer })
  }

  report(level: keyof Reporter, at: Location, code: string, message: string, advice?: string): void {
    this.#reporter[level]({ code, message, advice, location: this.#afterUpgrade(at) })
  }

  follows(idiom: IdiomName, at: Location): boolean {
    return this.#idioms.follows(idiom, this.#afterUpgrade(at))
  }

  /** The content that a node's `$ref` leads to. Undefined where there is none, which is reported. */
  async follow(start: Located): Promise<Located | undefined> {
    const { node, failure } = await this.resolve(start)
    if (!failure) return node
    const { code, message, advice, place } = failure.fault
    if (place) this.#store.report(failure, place)
    else this.report("error", within(node.location, "$ref"), code, message, advice)
    return undefined
  }

  /** As `follow`, but reports nothing. After a failure, `node` is the one whose `$ref` failed. */
  async resolve(start: Located): Promise<{ node: Located; failure?: LoadError }> {
    const passed = new Set<unknown>()
    let node = start
    for (let { $ref } = fieldsOf(node.value); typeof $ref === "string"; $ref = fieldsOf(node.value).$ref) {
      const found = this.#finder.find($ref, this.#finder.around(node.location), node)
      if (found instanceof LoadError) return { node, failure: found }
      if ("needs" in found) await this.#finder.load(found.needs)
      else if (passed.has(found.value))
        return { node, failure: new LoadError({ code: "circular-reference", message: LEADS_TO_ITSELF }) }
      else {
        passed.add(found.value)
        node = found
      }
    }
    return { node }
  }

  /**
   * Translates a location in the original to its copy under `ORIGINAL`. Locations in other files stay as they
   * are.
   */
  #afterUpgrade(at: Location): Location {
    return at.uri === this.source.uri ? { ...at, pointer: this.original.pointer + at.pointer } : at
  }
}
