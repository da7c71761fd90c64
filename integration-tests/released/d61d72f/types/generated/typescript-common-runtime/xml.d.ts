import { t as BodyCodec } from "./body-codec-yKcTky0f.js";

type XmlLayout = XmlType | XmlLayoutFields | (() => XmlLayout);
type XmlType = "string" | "number" | "boolean" | "null" | "object" | "array" | "any";
type XmlScalar = string | number | boolean;
interface Placement {
  readonly node?: "element" | "attribute" | "text" | "cdata" | "none" | undefined;
  readonly name?: string | undefined;
  readonly namespace?: string | undefined;
  readonly prefix?: string | undefined;
}
interface Contents {
  readonly type?: XmlType | undefined;
  readonly trim?: boolean | undefined;
  readonly values?: readonly XmlScalar[] | undefined;
  readonly properties?: Readonly<Record<string, XmlLayout>> | undefined;
  readonly required?: readonly string[] | undefined;
  readonly additionalProperties?: XmlLayout | undefined;
  readonly prefixItems?: readonly XmlLayout[] | undefined;
  readonly items?: XmlLayout | undefined;
  readonly tag?: {
    readonly property: string;
    readonly values: readonly XmlScalar[];
  } | undefined;
}
interface XmlLayoutFields extends Placement, Contents {
  readonly ref?: XmlLayout;
  readonly anyOf?: readonly XmlLayout[];
  readonly allOf?: readonly XmlLayout[];
}
interface ReadOptions {
  readonly exact?: boolean | undefined;
  readonly patch?: boolean | undefined;
}
interface XmlOptions extends ReadOptions {
  readonly root?: string | undefined;
}
declare function xmlCodec(layout: XmlLayout, {
  root,
  ...reading
}?: XmlOptions): BodyCodec;
export { type XmlLayout, type XmlLayoutFields, type XmlOptions, xmlCodec };