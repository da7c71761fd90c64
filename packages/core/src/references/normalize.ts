import type { Reporter } from "../diagnostics/reporter.ts"
import type { Derivation, LoadError, SourceDocument } from "../loaders/document.ts"
import type { DocumentStore } from "../loaders/store.ts"
import { type Located, within } from "../location.ts"
import type { Reading } from "../options.ts"
import { type Fields, field, fieldsOf } from "../values.ts"
import type { Description, OpenApiVersion } from "./description.ts"
import { loadExampleFiles } from "./example-files.ts"
import { Finder, type ReferenceTarget, targetAt } from "./finder.ts"
import { canServeAs, type Kind, nameOfKind } from "./grammar.ts"
import { breakLoops, leadToNothing } from "./loops.ts"
import { type Occurrence, occurrencesIn } from "./occurrences.ts"
import { resolveAll } from "./resolve-all.ts"
import { RECURSIVE_ANCHOR, type Resource, referenceTo } from "./resources.ts"
import { schemaMapIn, spread } from "./spread.ts"
import { walk } from "./walk.ts"

/**
 * A referenced value that the walk of the entry document does not reach, such as a schema in another file.
 */
export interface Fragment extends Located {
  readonly kind: Kind
}

/** A reference that remains in the description after normalizing, and what it leads to. */
export interface ResolvedReference {
  readonly occurrence: Occurrence
  /** Its key in the holder now. A `$recursiveRef` has become a `$ref` or a `$dynamicRef`. */
  readonly key: string
  /** Undefined where it leads nowhere. */
  readonly target: ReferenceTarget | undefined
}

export interface Normalized {
  readonly description: Description
  readonly fragments: readonly Fragment[]
  readonly references: readonly ResolvedReference[]
  /** The Link Objects of responses. */
  readonly responseLinks: readonly Located<Fields>[]
  /** The kind of each object that was visited. */
  readonly kinds: ReadonlyMap<unknown, Kind>
  readonly finder: Finder
  /** False where a chain of references is too long to be followed. */
  readonly isReadable: boolean
}

/** Only this many broken references get a "did you mean", since each takes a comparison with all names. */
const ADVISED = 100

const NO_ANCHORS: ReadonlyMap<string, string> = new Map()

/** Loads all that the entry document refers to, and rewrites each reference in place as an absolute one. */
export function normalizeReferences(
  entry: SourceDocument,
  version: OpenApiVersion,
  store: DocumentStore,
  reporter: Reporter,
  reading: Reading | undefined,
): Promise<Normalized> {
  return new ReferenceNormalizer(entry, version, store, reporter).run(reading)
}

class ReferenceNormalizer {
  readonly #version: OpenApiVersion
  readonly #store: DocumentStore
  readonly #reporter: Reporter
  readonly #finder: Finder
  readonly #upgradeSchema: Derivation["upgradeSchema"]
  readonly #pending: Occurrence[] = []
  readonly #kinds = new Map<unknown, Kind>()
  readonly #targets = new Map<string, Located>()
  readonly #anchorsSought = new Map<object, string>()
  readonly #spreadInto = new Map<object, Set<unknown>>()
  readonly #references: ResolvedReference[] = []
  readonly #fragments: Fragment[] = []
  readonly #responseLinks: Located<Fields>[] = []
  readonly #examples: Located<Fields>[] = []

  constructor(entry: SourceDocument, version: OpenApiVersion, store: DocumentStore, reporter: Reporter) {
    this.#version = version
    this.#store = store
    this.#reporter = reporter
    this.#finder = new Finder(entry, store, version !== "3.0")
    this.#upgradeSchema = entry.derivation?.upgradeSchema
  }

  async run(reading: Reading | undefined): Promise<Normalized> {
    const { root } = this.#finder.entry
    this.#scan(root, "document", this.#finder.entry)
    if (reading === "intended") this.#scan(field(root, "x-webhooks"), "pathItem map", this.#finder.entry)
    const failures = await resolveAll(this.#pending, this.#finder, this.#kinds, (occurrence, target) =>
      this.#settle(occurrence, target),
    )
    for (const [index, failure] of [...failures].entries()) this.#reportFailure(...failure, index < ADVISED)
    const isReadable = breakLoops(this.#targets, this.#reporter)
    const exampleFiles = await loadExampleFiles(this.#examples, this.#finder, this.#store, this.#reporter)
    const description: Description = {
      version: this.#version,
      root: { value: fieldsOf(root.value), location: root.location },
      resolve: (reference) => {
        const target = this.#targets.get(reference)
        if (!target) throw new Error(`${reference} is not a reference of this description`)
        return target
      },
      exampleFileOf: (example) => exampleFiles.get(example),
      numberTextAt: (location) => this.#store.numberTextAt(location),
      exactIntegerAt: (location) => this.#store.exactIntegerAt(location),
      dynamicAnchorSought: (schema) => this.#anchorsSought.get(schema),
      dynamicAnchorsAround: (location) => {
        if (!this.#finder.resources.hasDynamicAnchors) return NO_ANCHORS
        const anchors = [...this.#finder.around(location).dynamicAnchors]
        return new Map(anchors.map(([name, schema]) => [name, referenceTo(schema.location)]))
      },
    }
    return {
      description,
      fragments: this.#fragments,
      references: this.#references,
      responseLinks: this.#responseLinks,
      kinds: this.#kinds,
      finder: this.#finder,
      isReadable,
    }
  }

  #scan(start: Located, startKind: Kind, startResource: Resource): void {
    walk(start, startKind, startResource, (node, kind, outer) => {
      if (this.#kinds.has(node.value)) return undefined
      this.#kinds.set(node.value, kind)
      if (kind === "link") this.#responseLinks.push(node)
      if (kind === "example") this.#examples.push(node)
      const resource = kind === "schema" ? this.#enterSchema(node, outer) : outer
      occurrencesIn(node, kind, resource, this.#pending)
      return resource
    })
  }

  #enterSchema(schema: Located<Fields>, outer: Resource): Resource {
    this.#upgradeSchema?.(schema.value)
    if (this.#version === "3.0") return outer
    if ("$dynamicAnchor" in schema.value || "$recursiveAnchor" in schema.value)
      this.#targets.set(referenceTo(schema.location), schema)
    return this.#finder.resources.enter(schema, outer)
  }

  #settle(occurrence: Occurrence, target: ReferenceTarget): void {
    const { form, holder, key, kind } = occurrence
    const invalid = (code: string, message: string, advice?: string) =>
      this.#reporter.invalid({ code, message, advice, location: within(holder.location, key) })
    if (target.ignoresId) {
      const advice = "It is read from the top of the document instead. Remove the `$id`, or name the file."
      invalid(
        "reference-under-id",
        "This pointer starts at the schema with the `$id`, where it leads nowhere.",
        advice,
      )
    }
    if (target.hasStraySlash) {
      invalid("stray-slash", "A slash follows the name of the file.", "It is ignored. Remove it.")
    }
    if (form === "$recursiveRef") {
      this.#settleRecursive(occurrence, target)
      return
    }
    if (form === "map") {
      invalid(
        "misplaced-reference",
        "The specification allows a `$ref` for each entry here, but not for all at once.",
      )
      this.#spread(occurrence, target)
      return
    }
    const actual = this.#kinds.get(target.value) ?? kind
    const usable = actual === kind || canServeAs(actual, kind)
    if (actual !== kind) {
      const message = `This refers to ${nameOfKind(actual)}, where ${nameOfKind(kind)} is expected.`
      invalid("wrong-reference-target", message, usable ? undefined : "The reference is ignored.")
    }
    if (!usable) {
      delete holder.value[key]
      return
    }
    // The holder already has this key as its own, so assigning is safe even for `__proto__`.
    holder.value[key] = target.reference
    this.#references.push({ occurrence, key, target })
    this.#reach(target, kind)
    if (form === "$dynamicRef" && fieldsOf(target.value).$dynamicAnchor === target.fragment) {
      this.#anchorsSought.set(holder.value, target.fragment)
    }
  }

  /** Registers a value for `resolve`, and queues the references inside it. */
  #reach(target: ReferenceTarget, kind: Kind): void {
    if (this.#targets.has(target.reference)) return
    this.#targets.set(target.reference, target)
    if (this.#kinds.has(target.value)) return
    const resource = this.#finder.around(target.location)
    this.#fragments.push({ ...target, kind })
    this.#scan(target, kind, resource)
    for (const anchored of resource.dynamicAnchors.values()) this.#reach(targetAt(anchored, ""), "schema")
  }

  #spread({ holder, kind, resource }: Occurrence, target: ReferenceTarget): void {
    delete holder.value.$ref
    const map =
      kind === "schema map" ? schemaMapIn(target, this.#kinds.get(target.value) === "schema") : target
    // Maps can refer to each other in a circle.
    const passed = this.#spreadInto.get(holder.value) ?? new Set()
    if (passed.has(map.value)) return
    this.#spreadInto.set(holder.value, passed.add(map.value))
    spread(holder.value, map)
    this.#kinds.delete(holder.value)
    this.#scan(holder, kind, resource)
  }

  /**
   * Rewrites a `$recursiveRef`. It becomes a plain `$ref` only if it has no sibling keywords, since OpenAPI
   * 3.0 would ignore those; otherwise it becomes a `$dynamicRef`.
   */
  #settleRecursive(occurrence: Occurrence, target: ReferenceTarget): void {
    const { holder } = occurrence
    delete holder.value.$recursiveRef
    const anchored = this.#finder.around(target.location).dynamicAnchors.get(RECURSIVE_ANCHOR)
    const isDynamic = anchored?.value === target.value
    const key = isDynamic || Object.keys(holder.value).length > 0 ? "$dynamicRef" : "$ref"
    holder.value[key] = target.reference
    this.#references.push({ occurrence, key, target })
    if (isDynamic) this.#anchorsSought.set(holder.value, RECURSIVE_ANCHOR)
    this.#reach(target, "schema")
  }

  #reportFailure(occurrence: Occurrence, error: LoadError, advised: boolean): void {
    const { form, kind, holder, key } = occurrence
    this.#references.push({ occurrence, key, target: undefined })
    const { code, message, place } = error.fault
    const advice = advised ? error.fault.advice : undefined
    const finding = { code, message, advice, location: within(holder.location, key) }
    if (form === "mapping" || form === "map") delete holder.value[key]
    else leadToNothing(holder, key, this.#targets)
    // A discriminator can do without a mapping, and nothing is generated from examples and links.
    if (form === "mapping" || /^(example|link)/.test(kind)) this.#reporter.invalid(finding)
    // In `properties`, a `$ref` key may be meant as a property's name, so generation can go on.
    else if (kind === "schema map" && holder.location.pointer !== "/components/schemas")
      this.#reporter.invalid(finding)
    else if (place) this.#store.report(error, place)
    else this.#reporter.error(finding)
  }
}
