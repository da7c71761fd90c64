import { type Derivation, LoadError, type SourceDocument } from "../loaders/document.ts"
import type { DocumentStore } from "../loaders/store.ts"
import { absolute, isRemote } from "../loaders/uris.ts"
import { keysOf, type Located, type Location } from "../location.ts"
import { fieldsOf } from "../values.ts"
import { dangling, lookUp, withComponentAdvice } from "./lookup.ts"
import { type Resource, Resources, referenceTo } from "./resources.ts"
import { walk } from "./walk.ts"

export interface ReferenceTarget extends Located {
  /** The absolute reference to it. */
  readonly reference: string
  /** The part after `#`, as the reference wrote it. */
  readonly fragment: string
  /**
   * Set if the pointer only resolves from the top of the document, and not from the enclosing `$id` as it
   * should.
   */
  readonly ignoresId?: true
  /** Set where the file's name is followed by a slash, as in `file.yml/#/pointer`. */
  readonly hasStraySlash?: true
}

/** A document that has to be loaded before a reference can be followed. */
export interface Need {
  readonly needs: string
}

export function targetAt({ value, location }: Located, fragment: string): ReferenceTarget {
  return { value, location, reference: referenceTo(location), fragment }
}

/** Finds what references name, in the documents loaded so far. */
export class Finder {
  readonly resources: Resources = new Resources()
  readonly entry: Resource
  readonly #store: DocumentStore
  readonly #derivation: Derivation | undefined
  readonly #hasIds: boolean
  readonly #found = new Map<Resource, Map<string, ReferenceTarget>>()
  readonly #failures = new Map<string, LoadError>()

  /** `hasIds` is false for OpenAPI 3.0, where `$id` and `$anchor` mean nothing. */
  constructor(entry: SourceDocument, store: DocumentStore, hasIds: boolean) {
    this.#store = store
    this.#derivation = entry.derivation
    this.#hasIds = hasIds
    this.entry = this.#add(entry)
  }

  /** Registers a document under its own URI, its `$self` or `$id`, and those that it replaces. */
  #add({ uri, value, derivation }: SourceDocument): Resource {
    const { $self, $id } = fieldsOf(value)
    const root = { value, location: { uri, pointer: "" } }
    const resource = this.resources.addDocument(root, this.#hasIds ? ($self ?? $id) : undefined)
    for (const original of derivation?.replaces ?? []) this.resources.claim(original, resource)
    return resource
  }

  async load(uri: string): Promise<void> {
    try {
      const document = await this.#store.loadReferenced(uri)
      const resource = this.#add(document)
      this.resources.claim(uri, resource)
      if (!this.#hasIds) return
      const kind = "openapi" in fieldsOf(document.value) ? "document" : "schema"
      walk(resource.root, kind, resource, (node, it, outer) =>
        it === "schema" ? this.resources.enter(node, outer) : outer,
      )
    } catch (error) {
      if (!(error instanceof LoadError)) throw error
      this.#failures.set(uri, error)
    }
  }

  /** The innermost resource that contains a location. */
  around({ uri, pointer }: Location): Resource {
    const document = this.resources.get(uri)
    if (!document) throw new Error(`${uri} is not a document of this description`)
    return this.resources.around(document, keysOf(pointer))
  }

  /**
   * Resolves a reference. `holder` is the object that has it, and `from` is the resource around that object.
   */
  find(reference: string, from: Resource, holder: Located): ReferenceTarget | Need | LoadError {
    const { uri } = from.root.location
    const written = this.#writtenIn(from, holder)
    const key = written === uri ? reference : `${written} ${reference}`
    const known = this.#found.get(from) ?? new Map<string, ReferenceTarget>()
    const found = known.get(key) ?? this.#search(reference, from, written)
    if ("reference" in found) this.#found.set(from, known.set(key, found))
    return found
  }

  /**
   * Resolves an address that is not a `$ref`, such as an example's `externalValue`. `written` is the file
   * that holds it. As with a `$ref`, a remote `$id` does not turn a local file's neighbour into a download.
   */
  addressOf(address: string, holder: Located): { uri: string | undefined; written: string } {
    const from = this.around(holder.location)
    const written = this.#writtenIn(from, holder)
    const hasBase = from.base !== from.root.location.uri && isRemote(from.base) === isRemote(written)
    return { uri: absolute(address, hasBase ? from.base : written), written }
  }

  /**
   * The URI of the file in which `holder` was written, before sections were merged or Swagger was upgraded.
   */
  #writtenIn(from: Resource, holder: Located): string {
    const derivation = (from.document ?? from) === this.entry ? this.#derivation : undefined
    return derivation?.uriOf(holder.location.pointer) ?? from.root.location.uri
  }

  #search(reference: string, from: Resource, written: string): ReferenceTarget | Need | LoadError {
    const hash = reference.indexOf("#")
    const address = (hash < 0 ? reference : reference.slice(0, hash)).trim()
    const fragment = hash < 0 ? "" : reference.slice(hash + 1)
    const { uri } = from.root.location
    if (/\.(json|ya?ml)\/$/i.test(address) && !this.resources.get(absolute(address, from.base) ?? "")) {
      const found = this.#search(`${address.slice(0, -1)}#${fragment}`, from, written)
      return "reference" in found ? { ...found, hasStraySlash: true } : found
    }
    const isLocal = address === "" && (written === uri || from.document !== undefined)
    const resource = isLocal
      ? from
      : this.#resourceAt(address, from.base === uri ? written : from.base, written)
    if (resource instanceof LoadError) return withComponentAdvice(resource, reference, from.document ?? from)
    if ("needs" in resource) return resource

    const isPointer = fragment.startsWith("/")
    const derivation = resource === this.entry && isPointer ? this.#derivation : undefined
    const current = derivation?.forward(absolute(address, written) ?? written, fragment) ?? fragment
    const target = lookUp(resource, current)
    if (target) return targetAt(target, fragment)
    const outside = isLocal && isPointer && from.document && lookUp(from.document, fragment)
    return outside
      ? { ...targetAt(outside, fragment), ignoresId: true }
      : dangling(reference, resource, current)
  }

  /**
   * Resolves an address against the base that `$id` or `$self` declares, and failing that against the file in
   * which it is written.
   */
  #resourceAt(address: string, declared: string, written: string): Resource | Need | LoadError {
    let failure: LoadError | undefined
    for (const base of new Set([declared, written])) {
      const uri = absolute(address, base)
      if (uri === undefined) continue
      const known = this.resources.get(uri)
      const reachesIn =
        isRemote(written) && uri.startsWith("file:") && !isRemote(known?.root.location.uri ?? "")
      if (known && !reachesIn) return known
      failure = this.#store.refusal(uri, written) ?? this.#failures.get(uri)
      if (!failure) return { needs: uri }
    }
    return failure ?? new LoadError({ code: "dangling-reference", message: `\`${address}\` is not a URI.` })
  }
}
