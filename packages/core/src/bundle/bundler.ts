import type { Reporter } from "../diagnostics/reporter.ts"
import { ORIGINAL } from "../loaders/swagger/context.ts"
import { type Located, type Location, pointerTo, within } from "../location.ts"
import type { ReferenceTarget } from "../references/finder.ts"
import type { Kind } from "../references/grammar.ts"
import type { Normalized, ResolvedReference } from "../references/normalize.ts"
import { type Fields, fieldsOf, isObject, setMember, valueAt } from "../values.ts"
import { type Arrow, writeAddresses } from "./addresses.ts"
import { Components, identityOf, type Slot } from "./components.ts"
import { embeddedExample } from "./examples.ts"
import { followLoose, holdsData } from "./loose.ts"
import { fragmentInEntry, linkedOperation } from "./operation-refs.ts"
import type { Selection } from "./selection.ts"
import { sourceNoteOf } from "./sources.ts"
import { referencesByHolder, restoreReference, staysInOneFile } from "./verbatim.ts"

export interface BundleOptions {
  /** Whether the entry document was merged or upgraded, so that its references no longer fit it as written. */
  readonly isDerived: boolean
  readonly selection?: Selection | undefined
  /** What to put in the place of a number. */
  readonly number?: ((value: number, location: Location) => unknown) | undefined
}

export interface Bundle {
  readonly document: Fields
  /**
   * For each moved value that generated code is named after: where it came from, by its pointer in
   * `document`.
   */
  readonly sources: ReadonlyMap<string, string>
}

/**
 * Kinds that are copied in place of their `$ref`: not every version has a section of `components` for them,
 * or their key is their name.
 */
const INLINED: ReadonlySet<Kind> = new Set([
  "pathItem",
  "operation",
  "mediaType",
  "encoding",
  "securityScheme",
])

const NAMING: ReadonlySet<Kind | undefined> = new Set([
  "schema",
  "response",
  "requestBody",
  undefined,
] as const)

const IDENTIFIERS = ["$id", "$anchor", "$self"]

/** An object of the bundle, and the one that it is a copy of. */
interface Copied {
  readonly holder: Fields
  readonly pointer: string
  readonly source: Located<Fields>
}

/** Makes one document that refers to no other. It shares nothing with the description. */
export function bundle(normalized: Normalized, options: BundleOptions, reporter: Reporter): Promise<Bundle> {
  return new Bundler(normalized, options, reporter).run()
}

class Bundler {
  readonly #normalized: Normalized
  readonly #options: BundleOptions
  readonly #reporter: Reporter
  readonly #components: Components
  readonly #references: ReadonlyMap<unknown, readonly ResolvedReference[]>
  readonly #isVerbatim: boolean
  readonly #placed = new Map<unknown, string>()
  readonly #filled = new Set<Slot>()
  readonly #inlining = new Set<unknown>()
  readonly #pending: (Copied & { readonly resolved: ResolvedReference })[] = []
  readonly #loose: Copied[] = []
  readonly #operationRefs: Copied[] = []
  readonly #arrows: Arrow[] = []
  readonly #scopes = new Set<string>()
  readonly #sources = new Map<string, string>()

  constructor(normalized: Normalized, options: BundleOptions, reporter: Reporter) {
    this.#normalized = normalized
    this.#options = options
    this.#reporter = reporter
    this.#components = new Components(normalized.description)
    this.#references = referencesByHolder(normalized)
    this.#isVerbatim = !options.isDerived && !options.selection && staysInOneFile(normalized)
  }

  async run(): Promise<Bundle> {
    const document = fieldsOf(this.#copy(this.#normalized.description.root, ""))
    const { slots } = this.#components
    for (const pointer of this.#options.selection?.components ?? slots.keys()) this.#fill(slots.get(pointer))

    // Both lists grow as they are processed. Real references go first, since they know their target's kind.
    while (this.#pending.length + this.#loose.length > 0) {
      for (const { resolved, ...copied } of this.#pending) this.#settle(copied, resolved)
      this.#pending.length = 0
      for (const copied of this.#loose.splice(0)) await this.#settleLoose(copied)
    }
    for (const copied of this.#operationRefs) this.#settleOperationRef(copied)

    const components = fieldsOf(document.components)
    this.#components.writeTo(components)
    if (Object.keys(components).length > 0) document.components = components
    writeAddresses(this.#arrows, this.#scopes, (pointer) => fieldsOf(valueAt(document, pointer)))
    return { document, sources: this.#sources }
  }

  /** Copies a value to `pointer`, and notes the references in it. */
  #copy({ value, location }: Located, pointer: string, isData = false): unknown {
    if (typeof value === "number") return this.#options.number?.(value, location) ?? value
    if (typeof value !== "object" || value === null) return value
    const references = this.#references.get(value) ?? []
    const inlined = this.#inlinedBy(references)
    if (inlined) return this.#inline(inlined, { value: fieldsOf(value), location }, pointer)
    if (!this.#placed.has(value)) this.#placed.set(value, pointer)

    const { omitted, omittedItems } = this.#options.selection ?? {}
    if (Array.isArray(value)) {
      const gone = omittedItems?.get(value) ?? omitted
      const kept = [...value.entries()].filter(([, item]) => !gone?.has(item))
      return kept.map(([from, item], to) =>
        this.#copy({ value: item, location: within(location, from) }, `${pointer}/${to}`, isData),
      )
    }

    const kind = this.#normalized.kinds.get(value)
    const source = { value: fieldsOf(value), location }
    const holder: Fields = {}
    for (const [key, member] of Object.entries(value)) {
      if (omitted?.has(member) || this.#isDropped(kind, key)) continue
      // The sections of `components` are filled entry by entry.
      const copy =
        typeof member === "string" || (pointer === "/components" && isObject(member))
          ? member
          : this.#copy(
              { value: member, location: within(location, key) },
              pointer + pointerTo(key),
              isData || holdsData(kind, key),
            )
      if (key === "__proto__") setMember(holder, key, copy)
      else holder[key] = copy
    }
    for (const resolved of references) this.#pending.push({ holder, pointer, source, resolved })
    if (references.length === 0 && !isData && typeof holder.$ref === "string")
      this.#loose.push({ holder, pointer, source })
    if (kind === "schema" && this.#scopeAround(location)?.value === value) this.#scopes.add(pointer)
    if (kind === "example") this.#embedExample({ holder, pointer, source })
    if (kind === "link" && typeof holder.operationRef === "string")
      this.#operationRefs.push({ holder, pointer, source })
    return holder
  }

  #embedExample({ holder, pointer, source }: Copied): void {
    const [key, content] = embeddedExample(source, pointer, this.#normalized) ?? []
    if (key === undefined || !content) return
    delete holder.externalValue
    holder[key] = this.#copy(content, pointer + pointerTo(key), true)
  }

  #isDropped(kind: Kind | undefined, key: string): boolean {
    if (kind === "components") return key === ORIGINAL
    const hasIds =
      (kind === "schema" || kind === "document") && this.#normalized.description.version !== "3.0"
    return hasIds && !this.#isVerbatim && IDENTIFIERS.includes(key)
  }

  /** The enclosing schema with dynamic anchors, if any. It has to stay a resource of its own. */
  #scopeAround(location: Location): Located | undefined {
    const { finder, kinds } = this.#normalized
    if (this.#isVerbatim || !finder.resources.hasDynamicAnchors) return undefined
    const { root, dynamicAnchors } = finder.around(location)
    return dynamicAnchors.size > 0 && (kinds.get(root.value) ?? "schema") === "schema" ? root : undefined
  }

  #inlinedBy([resolved]: readonly ResolvedReference[]): ReferenceTarget | undefined {
    const target = resolved && INLINED.has(resolved.occurrence.kind) ? resolved.target : undefined
    if (!target || this.#components.homeOf(target) || this.#inlining.has(target.value)) return undefined
    const isElsewhere = target.location.uri !== this.#normalized.description.root.location.uri
    return isElsewhere && !(resolved?.occurrence.kind === "pathItem" && this.#placed.has(target.value))
      ? target
      : undefined
  }

  /** What stands beside the `$ref` of a path item adds to its target, and wins. */
  #inline(
    target: ReferenceTarget,
    { value: { $ref: _, ...siblings }, location }: Located<Fields>,
    pointer: string,
  ): unknown {
    this.#inlining.add(target.value)
    const hasSiblings =
      Object.keys(siblings).length > 0 && this.#normalized.kinds.get(target.value) === "pathItem"
    const copy = this.#copy(target, pointer)
    this.#inlining.delete(target.value)
    if (!hasSiblings) return copy
    if (this.#placed.get(target.value) === pointer) this.#placed.delete(target.value)
    return Object.assign(fieldsOf(copy), this.#copy({ value: siblings, location }, pointer))
  }

  #fill(slot: Slot | undefined): void {
    if (!slot || this.#filled.has(slot)) return
    this.#filled.add(slot)
    this.#components.fill(slot.pointer, this.#copy(slot.content, slot.pointer))
  }

  /** Where a target stands in the bundle. One that is not there yet is moved into `components`. */
  #place(target: Located, kind: Kind | undefined): string {
    const scope = kind === "schema" ? this.#scopeAround(target.location) : undefined
    if (scope && scope.value !== target.value) this.#place(scope, kind)
    const home = this.#components.homeOf(target)
    let pointer = home?.pointer ?? this.#placed.get(identityOf(target))
    if (pointer === undefined) {
      pointer = this.#components.reserve(target.location, kind && INLINED.has(kind) ? undefined : kind)
      this.#placed.set(identityOf(target), pointer)
      this.#components.fill(pointer, this.#copy(target, pointer))
    }
    this.#fill(home)

    const { uri } = this.#normalized.description.root.location
    const hasMoved = target.location.uri !== uri || target.location.pointer !== pointer
    // A schema that a component has adopted is named after that component, so it needs no note.
    const isAdopted = home?.pointer.startsWith("/components/schemas/")
    if (hasMoved && !isAdopted && NAMING.has(kind)) this.#sources.set(pointer, sourceNoteOf(target.location))
    return pointer
  }

  #settle({ holder, pointer, source }: Copied, resolved: ResolvedReference): void {
    const { occurrence, key, target } = resolved
    if (!Object.hasOwn(holder, key)) return
    if (this.#isVerbatim || !target) {
      restoreReference(holder, resolved)
      return
    }
    const to = this.#place(target, occurrence.kind)
    if (occurrence.form === "mapping" && to === pointerTo("components", "schemas", occurrence.reference)) {
      holder[key] = occurrence.reference
      return
    }
    const anchor =
      key === "$dynamicRef" ? this.#normalized.description.dynamicAnchorSought(source.value) : undefined
    this.#arrows.push({ holder, key, from: pointer, to, anchor })
  }

  /** Rewrites a link's `operationRef`. It runs last, when every operation has its place in the bundle. */
  #settleOperationRef({ holder, source }: Copied): void {
    const { finder } = this.#normalized
    const reference = String(holder.operationRef)
    if (URL.canParse(reference) || (this.#isVerbatim && reference.startsWith("#"))) return
    const to = this.#placed.get(linkedOperation(source, finder)?.value ?? {})
    // A pointer may pass through a path item's `$ref`. It resolves once that is inlined, so it is kept as it
    // is.
    const fragment = fragmentInEntry(source, finder)
    if (to !== undefined) this.#arrows.push({ holder, key: "operationRef", from: "", to })
    else if (fragment !== undefined) holder.operationRef = fragment
    else if (!reference.startsWith("#")) {
      this.#reporter.hint({
        code: "unbundled-reference",
        message: "This leads to no operation of the description, so it is left as it is.",
        location: within(source.location, "operationRef"),
      })
    }
  }

  async #settleLoose({ holder, source }: Copied): Promise<void> {
    const { description, finder } = this.#normalized
    const reference = String(holder.$ref)
    const isLocal = reference.startsWith("#") && source.location.uri === description.root.location.uri
    if (isLocal && this.#isVerbatim) return
    const target = await followLoose(reference, source, finder)
    if (target && !this.#options.selection?.omitted.has(target.value)) {
      this.#arrows.push({ holder, key: "$ref", from: "", to: this.#place(target, undefined) })
    } else if (!isLocal) {
      this.#reporter.hint({
        code: "unbundled-reference",
        message: "This leads to no JSON or YAML that can be loaded, so it is left as it is.",
        location: within(source.location, "$ref"),
      })
    }
  }
}
