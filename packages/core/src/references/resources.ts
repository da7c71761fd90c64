import { absolute } from "../loaders/uris.ts"
import type { Located, Location } from "../location.ts"
import { type Fields, isObject, memberOf } from "../values.ts"

/** A document, or a schema with an `$id`: what a URI without a fragment names. */
export interface Resource {
  /** What references inside it are relative to. */
  readonly base: string
  readonly root: Located
  /** The schemas with an `$anchor` or a `$dynamicAnchor`, by its name. */
  readonly anchors: Map<string, Located>
  readonly dynamicAnchors: Map<string, Located>
  /** The document that a schema stands in; undefined for a document. */
  readonly document: Resource | undefined
}

/** `$recursiveAnchor: true` is a dynamic anchor without a name. */
export const RECURSIVE_ANCHOR = ""

/** The resources of a description, by URI and by the object that starts them. */
export class Resources {
  readonly #byUri = new Map<string, Resource>()
  readonly #byRoot = new Map<unknown, Resource>()

  /** Few descriptions have any, and the others need no search for them. */
  hasDynamicAnchors = false

  get(uri: string): Resource | undefined {
    return this.#byUri.get(uri)
  }

  /** The first claim to a URI holds. */
  claim(uri: string, resource: Resource): void {
    if (!this.#byUri.has(uri)) this.#byUri.set(uri, resource)
  }

  /** `id` is the document's `$self` or `$id`. */
  addDocument(root: Located, id: unknown): Resource {
    const { uri } = root.location
    const resource = this.#add(root, (typeof id === "string" && absolute(id, uri)) || uri, undefined)
    this.#byUri.set(uri, resource)
    return resource
  }

  /** Notes a schema's `$id` and anchors. Returns the resource that its keywords belong to. */
  enter(schema: Located<Fields>, outer: Resource): Resource {
    const { $id, $anchor, $dynamicAnchor } = schema.value
    let resource = outer
    if (typeof $id === "string" && $id !== "") {
      const base = $id.startsWith("#") ? undefined : absolute($id, outer.base)
      // Before 2019, `$id: "#name"` was how an anchor was written.
      if (base === undefined) outer.anchors.set($id.slice(1), schema)
      else resource = this.#byRoot.get(schema.value) ?? this.#add(schema, base, outer.document ?? outer)
    }
    if (typeof $anchor === "string") resource.anchors.set($anchor, schema)
    if (typeof $dynamicAnchor === "string") {
      resource.anchors.set($dynamicAnchor, schema)
      resource.dynamicAnchors.set($dynamicAnchor, schema)
      this.hasDynamicAnchors = true
    }
    if (schema.value.$recursiveAnchor === true && resource.root.value === schema.value) {
      resource.dynamicAnchors.set(RECURSIVE_ANCHOR, schema)
      this.hasDynamicAnchors = true
    }
    return resource
  }

  /** The innermost resource that contains a location. */
  around(document: Resource, keys: readonly string[]): Resource {
    let resource = document
    let { value } = document.root
    for (const key of keys) {
      value = memberOf(value, key)
      resource = this.#byRoot.get(value) ?? resource
    }
    return resource
  }

  #add(root: Located, base: string, document: Resource | undefined): Resource {
    const resource: Resource = { base, root, anchors: new Map(), dynamicAnchors: new Map(), document }
    if (isObject(root.value)) this.#byRoot.set(root.value, resource)
    this.claim(base, resource)
    return resource
  }
}

/** The one spelling of a reference to a location. */
export function referenceTo({ uri, pointer }: Location): string {
  return `${uri}#${pointer}`
}
