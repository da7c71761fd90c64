import {
  type ArraySchema,
  annotationOf,
  type Content,
  dereference,
  type EnumSchema,
  type Input,
  type NamedSchema,
  type ObjectSchema,
  type Schema,
  type TaggedSchema,
  type Xml,
} from "@routewright/core"
import { typeOf } from "@routewright/typescript-common-runtime/schema"
import type { XmlLayout, XmlLayoutFields } from "@routewright/typescript-common-runtime/xml"
import { clashesIn, itemsSpreadBy, placementOf, xmlOf } from "./placement.ts"
import { type Survey, surveyOf } from "./survey.ts"

interface Place {
  /** Whether the node can take its name from its property or list, if its schema gives none. */
  readonly inheritsName: boolean
  /** The items of a list at the root have no property to take a name from. */
  readonly isRoot?: boolean | undefined
  /** The property's name, set if the name of the referenced schema would clash with another property's. */
  readonly ownName?: string | undefined
}

/** XML Schema ignores white space around these. */
const TRIMMED_FORMATS =
  /^(date-time|date|time|duration|[ui]ri(-reference)?|uuid|u?int(8|16|32|64)|decimal(128)?|float|double)$/

const BASE64 = /^(byte|base64(url)?)$/

const WITHIN: Place = { inheritsName: true }

/** The runtime's layouts for a description's XML bodies. Constraints are left to the schemas. */
export class XmlLayouts {
  readonly #survey: Survey
  readonly #references = new Map<NamedSchema, () => XmlLayout>()
  readonly #targets = new Map<() => XmlLayout, NamedSchema>()

  constructor(input: Input) {
    this.#survey = surveyOf(input)
  }

  /** What `xmlCodec` takes for a body of the kind `xml`. */
  ofBody({ schema, rootName }: Content): { layout: XmlLayout; root: string | undefined } {
    const target = dereference(schema)
    const body = target.kind === "array" ? { ...target, xml: xmlOf(schema) } : schema
    const layout = this.#layout(body, { inheritsName: rootName !== undefined, isRoot: true })
    return { layout, root: xmlOf(schema).name === undefined ? rootName : undefined }
  }

  ofNamed({ schema }: NamedSchema): XmlLayout {
    return this.#layout(schema, WITHIN)
  }

  isUsed(schema: NamedSchema): boolean {
    return this.#survey.named.has(schema)
  }

  /** The schema that a reference within one of these layouts stands for. */
  targetOf(reference: () => XmlLayout): NamedSchema {
    return this.#targets.get(reference) as NamedSchema
  }

  #referenceTo(target: NamedSchema): () => XmlLayout {
    let layout: XmlLayout | undefined
    const reference = this.#references.get(target) ?? (() => (layout ??= this.ofNamed(target)))
    this.#references.set(target, reference)
    this.#targets.set(reference, target)
    return reference
  }

  #layout(schema: Schema, { inheritsName, isRoot, ownName }: Place): XmlLayout {
    const isNameless = !inheritsName && schema.kind === "ref" && xmlOf(schema).name === undefined
    const name = ownName ?? (isNameless ? schema.target.name : schema.xml?.name)
    // The items of a referenced list cannot be renamed here, so a wrapper element resolves the clash.
    const wraps = ownName !== undefined && schema.kind !== "array" && itemsSpreadBy(schema) !== undefined
    const contents =
      schema.kind === "array" && ownName !== undefined && itemsSpreadBy(schema)
        ? this.#array(schema, { ...WITHIN, ownName })
        : this.#contents(schema, { inheritsName: inheritsName || name !== undefined, isRoot })
    const xml: Xml = { ...schema.xml, name, ...(wraps && { nodeType: "element" }) }
    return extend(contents, placementOf(xml, this.#survey.namespaces))
  }

  #contents(schema: Schema, place: Place): XmlLayout {
    const layoutsOf = (schemas: readonly Schema[]) => schemas.map((it) => this.#layout(it, place))
    switch (schema.kind) {
      case "ref":
        return this.#referenceTo(schema.target)
      case "unevaluated":
        return this.#layout(schema.schema, place)
      case "object":
        return this.#object(schema)
      case "array":
        return this.#array(schema, { inheritsName: !place.isRoot })
      case "enum":
        return enumOf(schema)
      case "tagged":
        return this.#tagged(schema, place)
      case "union":
        return anyOf(layoutsOf(schema.branches))
      case "conditional":
        return anyOf(layoutsOf([schema.whenTrue, schema.whenFalse]))
      case "intersection":
        return { allOf: layoutsOf(schema.members) }
      case "string":
        if (BASE64.test(schema.declaredFormat ?? "")) return { type: "string", trim: "all" }
        return TRIMMED_FORMATS.test(schema.declaredFormat ?? "") ? { type: "string", trim: true } : "string"
      case "number":
        return schema.integer && schema.isMapped ? { type: "number", big: true } : "number"
      case "binary":
        return "string"
      case "not":
      case "never":
        return "any"
      default:
        return schema.kind
    }
  }

  #object(schema: ObjectSchema): XmlLayout {
    const clashing = clashesIn(schema)
    const properties = [...schema.properties].map(([key, property]) => [
      key,
      this.#layout(property, { ...WITHIN, ownName: clashing.has(key) ? key : undefined }),
    ])
    // A `readOnly` or `writeOnly` property is absent in one direction, so it does not count as required.
    const required = [...schema.required].filter((key) => {
      const property = schema.properties.get(key)
      return property && !annotationOf(property, "readOnly") && !annotationOf(property, "writeOnly")
    })
    const entries = [
      ...(schema.patternProperties ?? []).map(([, it]) => it),
      schema.additionalProperties,
    ].flatMap((it) => (it && it.kind !== "never" ? [this.#layout(it, WITHIN)] : []))
    if (properties.length === 0 && entries.length === 0) return "object"
    return {
      ...(required.length > 0 && { required }),
      ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
      ...(entries.length > 0 && { additionalProperties: anyOf(entries) }),
    }
  }

  #array({ prefixItems = [], items }: ArraySchema, ofItems: Place): XmlLayout {
    if (prefixItems.length === 0 && !items) return "array"
    const layoutOf = (item: Schema) => this.#layout(item, ofItems)
    return {
      ...(prefixItems.length > 0 && { prefixItems: prefixItems.map(layoutOf) }),
      ...(items && { items: layoutOf(items) }),
    }
  }

  #tagged({ property, cases, fallback }: TaggedSchema, place: Place): XmlLayout {
    const branches = cases.map(({ tags, schema }) =>
      extend(this.#layout(schema, place), { tag: { property, values: tags } }),
    )
    return anyOf(fallback ? [...branches, this.#layout(fallback, place)] : branches)
  }
}

function enumOf({ values }: EnumSchema): XmlLayout {
  const scalars = values.filter((value) => typeof value !== "object")
  const types = [...new Set(values.map(typeOf))].map((type): XmlLayout => {
    if (type === undefined || type === "binary") return "any"
    const listed = scalars.filter((value) => typeof value === type)
    return listed.length > 0 ? { type, values: listed } : type
  })
  return anyOf(types)
}

function anyOf(branches: readonly XmlLayout[]): XmlLayout {
  return branches.length > 1 ? { anyOf: branches } : (branches[0] ?? "any")
}

function extend(layout: XmlLayout, fields: XmlLayoutFields): XmlLayout {
  if (Object.keys(fields).length === 0) return layout
  if (typeof layout === "function") return { ...fields, ref: layout }
  // Spread twice, so that the fields are printed first and still override the layout's.
  return { ...fields, ...(typeof layout === "string" ? { type: layout } : layout), ...fields }
}
