// What generated code says of an XML body. Generated code gets committed, so this format only ever grows.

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
  /** White space around the string is no part of it. With `all`, neither is that within it. */
  readonly trim?: boolean | "all" | undefined
  /** The number is an integer that may be beyond 2^53, so no fraction is rounded away. */
  readonly big?: boolean | undefined
  /** They tell the branches of a union apart, and may have white space around them. */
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
