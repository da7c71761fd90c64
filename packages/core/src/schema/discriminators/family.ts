import type { Located } from "../../location.ts"
import { entriesOf, field, fieldsOf, isObject } from "../../values.ts"
import { RawSchema, type Source } from "../keywords/raw-schema.ts"

/** The entry document's `components.schemas`. */
export function componentsOf({ description }: Source): Located[] {
  return entriesOf(field(field(description.root, "components"), "schemas")).map(([, schema]) => schema)
}

export function branchesOf(raw: RawSchema): Located[] {
  return raw.children(raw.has("oneOf") ? "oneOf" : "anyOf")
}

export function mappingOf(raw: RawSchema): [string, Located][] {
  const { mapping } = fieldsOf(raw.fields.discriminator)
  return Object.entries(fieldsOf(mapping)).flatMap(([tag, reference]) =>
    typeof reference === "string" ? [[tag, raw.source.description.resolve(reference)]] : [],
  )
}

export function discriminatorOf(raw: RawSchema): string | undefined {
  const name = fieldsOf(raw.fields.discriminator).propertyName
  return typeof name === "string" ? name : undefined
}

/** A schema and all that it is built on, through `$ref` and `allOf`. */
export function lineageOf(raw: RawSchema): RawSchema[] {
  return closureOf(raw, (it) => [it.target() ?? [], it.children("allOf")].flat())
}

function closureOf(start: RawSchema, next: (raw: RawSchema) => Located[]): RawSchema[] {
  const found = new Map<unknown, RawSchema>([[start.fields, start]])
  for (const raw of found.values()) {
    for (const node of next(raw)) {
      if (!found.has(node.value)) found.set(node.value, raw.open(node))
    }
  }
  return [...found.values()]
}

/**
 * Knows which schemas extend which. A parent with a discriminator is a union of its children, so a child
 * cannot extend all of it without a cycle. It extends the parent's *base*: its keywords without the
 * discriminator.
 */
export class Family {
  readonly #source: Source
  readonly #subtypes = new Map<object, ReadonlySet<object>>()
  readonly #heirs = new Map<object, Located[]>()
  #descendants: Map<object, Located[]> | undefined

  constructor(source: Source) {
    this.#source = source
  }

  /** The schemas that a discriminator without `oneOf` or `anyOf` picks from. */
  heirsOf(parent: RawSchema): Located[] {
    if (discriminatorOf(parent) === undefined || branchesOf(parent).length > 0) return []
    const known = this.#heirs.get(parent.fields)
    if (known) return known

    this.#descendants ??= this.#findDescendants()
    const mapped = mappingOf(parent)
      .map(([, target]) => target)
      .filter((target) => target.value !== parent.fields && extendsSchema(parent.open(target), parent))
    const heirs = [...(this.#descendants.get(parent.fields) ?? []), ...mapped]
    const distinct = [...new Map(heirs.map((heir) => [heir.value, heir])).values()]
    this.#heirs.set(parent.fields, distinct)
    return distinct
  }

  /** Whether a schema itself chooses among its children by this property. */
  picksBy(parent: RawSchema, property: string): boolean {
    return discriminatorOf(parent) === property && this.heirsOf(parent).length > 0
  }

  /** Whether `child`, which lists `parent` in its `allOf`, extends only the parent's base. */
  usesBaseOf(child: RawSchema, parent: RawSchema): boolean {
    if (branchesOf(parent).length > 0)
      return child.fields !== parent.fields && this.#subtypesOf(parent).has(child.fields)
    const heirs = this.heirsOf(parent)
    const addsProperties =
      child.has("properties") ||
      child.children("allOf").some(({ value }) => isObject(value) && "properties" in value)
    return heirs.length > 0 && (addsProperties || heirs.some((heir) => heir.value === child.fields))
  }

  #subtypesOf(parent: RawSchema): ReadonlySet<object> {
    const next = (it: RawSchema) =>
      [
        it.target() ?? [],
        it.children("allOf"),
        branchesOf(it),
        mappingOf(it).map(([, target]) => target),
      ].flat()
    const subtypes =
      this.#subtypes.get(parent.fields) ?? new Set(closureOf(parent, next).map((it) => it.fields))
    this.#subtypes.set(parent.fields, subtypes)
    return subtypes
  }

  /** The components that extend each schema with a discriminator. */
  #findDescendants(): Map<object, Located[]> {
    const heirs = new Map<object, Located[]>()
    for (const component of componentsOf(this.#source)) {
      const raw = new RawSchema(component, this.#source)
      if (!raw.has("allOf") && !raw.has("properties")) continue
      for (const ancestor of lineageOf(raw).slice(1)) {
        if (discriminatorOf(ancestor) === undefined) continue
        const known = heirs.get(ancestor.fields) ?? []
        known.push(component)
        heirs.set(ancestor.fields, known)
      }
    }
    return heirs
  }
}

export function extendsSchema(child: RawSchema, parent: RawSchema): boolean {
  return lineageOf(child).some((ancestor) => ancestor.fields === parent.fields)
}
