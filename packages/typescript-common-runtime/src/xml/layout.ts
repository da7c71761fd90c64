// How generated code describes an XML body. Users commit that code, so this format may only gain optional
// parts.

/** Where a value stands in a document, and which types its text has. A function defers a reference. */
export type XmlLayout = XmlType | XmlLayoutFields | (() => XmlLayout)

export type XmlType = "string" | "number" | "boolean" | "null" | "object" | "array" | "any"

export type XmlScalar = string | number | boolean

/** The XML Object. */
export interface Placement {
  /** By default `none` for a list, and `element` for all else. */
  readonly node?: "element" | "attribute" | "text" | "cdata" | "none" | undefined
  /** By default that of the property, or for an item that of its list. */
  readonly name?: string | undefined
  readonly namespace?: string | undefined
  readonly prefix?: string | undefined
}

export interface Contents {
  /** `properties` and `items` imply it. */
  readonly type?: XmlType | undefined
  /** Trim the string. With `all`, remove white space inside it too, as for base64. */
  readonly trim?: boolean | "all" | undefined
  /**
   * An integer that may be beyond 2^53. It is parsed exactly, so that a fraction is not rounded into an
   * integer.
   */
  readonly big?: boolean | undefined
  /** The values of an enum. They tell the branches of a union apart, and may have white space around them. */
  readonly values?: readonly XmlScalar[] | undefined
  readonly properties?: Readonly<Record<string, XmlLayout>> | undefined
  readonly required?: readonly string[] | undefined
  readonly additionalProperties?: XmlLayout | undefined
  readonly prefixItems?: readonly XmlLayout[] | undefined
  readonly items?: XmlLayout | undefined
  /** The discriminator, and the values of it that lead here. */
  readonly tag?: { readonly property: string; readonly values: readonly XmlScalar[] } | undefined
}

/** Its placement overrules that of the layouts it is made of. */
export interface XmlLayoutFields extends Placement, Contents {
  readonly ref?: XmlLayout
  readonly anyOf?: readonly XmlLayout[]
  readonly allOf?: readonly XmlLayout[]
}
