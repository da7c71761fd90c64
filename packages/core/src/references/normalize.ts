import type { Reporter } from "../diagnostics/reporter.ts"
import { didYouMean } from "../diagnostics/suggest.ts"
import { type Derivation, LoadError, type SourceDocument } from "../loaders/document.ts"
import type { DocumentStore } from "../loaders/store.ts"
import { isRemote } from "../loaders/uris.ts"
import { type Located, within } from "../location.ts"
import { field, fieldsOf, isObject, setMember } from "../values.ts"
import type { Description, OpenApiVersion } from "./description.ts"
import { Finder, type Need, type Target } from "./finder.ts"
import { canServeAs, type Kind, nameOfKind } from "./grammar.ts"
import { reportLoops } from "./loops.ts"
import { type Resource, referenceTo } from "./resources.ts"
import { type Site, sitesOf } from "./sites.ts"
import { walk } from "./walk.ts"

/** A target of a reference that lies outside the entry document's own structure. */
export interface Fragment extends Located {
  readonly kind: Kind
}

export interface Normalized {
  readonly description: Description
  readonly fragments: readonly Fragment[]
}

const PARALLEL_DOWNLOADS = 8

/** Loads all that the entry document refers to, and rewrites each reference in place as an absolute one. */
export function normalizeReferences(
  entry: SourceDocument,
  version: OpenApiVersion,
  store: DocumentStore,
  reporter: Reporter,
): Promise<Normalized> {
  return new Normalizer(entry, version, store, reporter).run()
}

class Normalizer {
  readonly #version: OpenApiVersion
  readonly #store: DocumentStore
  readonly #reporter: Reporter
  readonly #finder: Finder
  readonly #entry: Resource
  readonly #upgradeSchema: Derivation["upgradeSchema"]
  readonly #pending: Site[] = []
  readonly #kinds = new Map<unknown, Kind>()
  readonly #targets = new Map<string, Located>()
  readonly #anchorsSought = new Map<object, string>()
  readonly #fragments: Fragment[] = []

  constructor(entry: SourceDocument, version: OpenApiVersion, store: DocumentStore, reporter: Reporter) {
    this.#version = version
    this.#store = store
    this.#reporter = reporter
    this.#finder = new Finder(entry, store, version !== "3.0")
    this.#entry = this.#finder.add(entry)
    this.#upgradeSchema = entry.derivation?.upgradeSchema
  }

  async run(): Promise<Normalized> {
    const { root } = this.#entry
    this.#scan(root, "document", this.#entry)
    this.#reportFailures(await this.#resolveAll())
    reportLoops(this.#targets, this.#reporter)
    const description: Description = {
      version: this.#version,
      root: { value: fieldsOf(root.value), location: root.location },
      resolve: (reference) => {
        const target = this.#targets.get(reference)
        if (!target) throw new Error(`${reference} is not a reference of this description`)
        return target
      },
      dynamicAnchorSought: (schema) => this.#anchorsSought.get(schema),
      dynamicAnchorsAround: (location) => {
        const anchors = [...this.#finder.around(location).dynamicAnchors]
        return new Map(anchors.map(([name, schema]) => [name, referenceTo(schema.location)]))
      },
    }
    return { description, fragments: this.#fragments }
  }

  #scan(start: Located, startKind: Kind, startResource: Resource): void {
    walk(start, startKind, startResource, (node, kind, outer) => {
      if (this.#kinds.has(node.value)) return undefined
      this.#kinds.set(node.value, kind)
      if (kind === "schema") this.#upgradeSchema?.(node.value)
      const resource =
        kind === "schema" && this.#version !== "3.0" ? this.#finder.resources.enter(node, outer) : outer
      if (kind === "schema" && "$dynamicAnchor" in node.value)
        this.#targets.set(referenceTo(node.location), node)
      sitesOf(node, kind, resource, this.#pending)
      return resource
    })
  }

  /** Returns the failures. Each is tried again as long as others succeed, since any file may hold its id. */
  async #resolveAll(): Promise<Map<Site, LoadError>> {
    const failures = new Map<Site, LoadError>()
    let progressed = false
    while (this.#pending.length > 0) {
      const waiting = new Map<Site, string>()
      // The list grows while it is read.
      for (const site of this.#pending) {
        const found = this.#find(site)
        if (found instanceof LoadError) failures.set(site, found)
        else if ("needs" in found) waiting.set(site, found.needs)
        else {
          this.#settle(site, found)
          progressed = true
        }
      }
      this.#pending.length = 0
      await Promise.all(nextLoads(waiting.values()).map((uri) => this.#finder.load(uri)))
      for (const site of waiting.keys()) this.#pending.push(site)
      if (waiting.size > 0 || !progressed) continue
      for (const site of failures.keys()) this.#pending.push(site)
      failures.clear()
      progressed = false
    }
    return failures
  }

  #find({ role, reference, resource, location }: Site): Target | Need | LoadError {
    if (role !== "mapping") return this.#finder.find(reference, resource, location)
    const sections = [resource.document ?? resource, this.#entry].map(({ root }) =>
      field(field(root, "components"), "schemas"),
    )
    const component = sections.map((it) => field(it, reference)).find(({ value }) => value !== undefined)
    if (component) return { ...component, fragment: "" }
    if (/[#/:]|\.(json|ya?ml)$/i.test(reference)) return this.#finder.find(reference, resource, location)
    const advice = didYouMean(
      reference,
      sections.flatMap(({ value }) => Object.keys(fieldsOf(value))),
    )
    return new LoadError({
      code: "dangling-reference",
      message: `No schema is named \`${reference}\`.`,
      advice,
    })
  }

  #settle(site: Site, target: Target): void {
    const location = within(site.location, site.key)
    if (target.ignoresId) {
      const message = "This pointer starts at the schema with the `$id`, where it leads nowhere."
      const advice =
        "It is read from the top of the document instead. Remove the `$id`, or refer to the file by name."
      this.#reporter.invalid({ code: "reference-under-id", message, advice, location })
    }
    if (site.role === "map") {
      this.#spread(site, target)
      return
    }
    const actual = this.#kinds.get(target.value) ?? site.kind
    const usable = actual === site.kind || canServeAs(actual, site.kind)
    if (actual !== site.kind) {
      const message = `This refers to ${nameOfKind(actual)}, where ${nameOfKind(site.kind)} is expected.`
      const advice = usable ? undefined : "The reference is ignored."
      this.#reporter.invalid({ code: "wrong-reference-target", message, advice, location })
    }
    if (usable) setMember(site.holder, site.key, this.#reach(target, site.kind))
    else delete site.holder[site.key]
    if (site.role === "$dynamicRef" && fieldsOf(target.value).$dynamicAnchor === target.fragment) {
      this.#anchorsSought.set(site.holder, target.fragment)
    }
  }

  /** Makes a value a target and returns its reference. What it refers to in turn becomes pending. */
  #reach({ value, location }: Located, kind: Kind): string {
    const reference = referenceTo(location)
    if (this.#targets.has(reference)) return reference
    const target = { value, location }
    this.#targets.set(reference, target)
    if (this.#kinds.has(value)) return reference
    const resource = this.#finder.around(location)
    this.#fragments.push({ ...target, kind })
    this.#scan(target, kind, resource)
    for (const anchored of resource.dynamicAnchors.values()) this.#reach(anchored, "schema")
    return reference
  }

  /** Turns a reference to a map into one reference for each of its entries. */
  #spread({ holder, location, kind, resource }: Site, target: Target): void {
    const message = "The specification allows a `$ref` for each entry here, but not for all of them at once."
    this.#reporter.invalid({ code: "misplaced-reference", message, location: within(location, "$ref") })
    delete holder.$ref
    for (const [key, value] of Object.entries(fieldsOf(target.value))) {
      if (!isObject(value) || Object.hasOwn(holder, key)) continue
      const { uri, pointer } = within(target.location, key)
      setMember(holder, key, { $ref: `${uri}#${pointer.replaceAll("%", "%25")}` })
    }
    this.#kinds.delete(holder)
    this.#scan({ value: holder, location }, kind, resource)
  }

  #reportFailures(failures: ReadonlyMap<Site, LoadError>): void {
    const reported = new Set<LoadError>()
    for (const [{ role, kind, holder, key, location: around }, error] of failures) {
      const { code, message, advice, place } = error.fault
      const location = within(around, key)
      if (role === "mapping") delete holder[key]
      // Nothing is generated from examples and links.
      if (role === "mapping" || /^(example|link)/.test(kind))
        this.#reporter.invalid({ code, message, advice, location })
      else if (!place) this.#reporter.error({ code, message, advice, location })
      else if (!reported.has(error)) {
        reported.add(error)
        this.#store.report(error, place)
      }
    }
  }
}

/** Local files go first: they may declare the ids that would otherwise be sought on the network. */
function nextLoads(needs: Iterable<string>): string[] {
  const uris = [...new Set(needs)]
  const local = uris.filter((uri) => !isRemote(uri))
  return local.length > 0 ? local : uris.slice(0, PARALLEL_DOWNLOADS)
}
