export { type XmlOptions, xmlCodec } from "./xml/codec.ts"
export type { XmlLayout, XmlLayoutFields } from "./xml/layout.ts"
