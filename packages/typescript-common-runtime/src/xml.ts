// Only for generated code. Users commit that code, so these exports are never removed or renamed.

export { type XmlOptions, xmlCodec } from "./xml/codec.ts"
export type { XmlLayout, XmlLayoutFields } from "./xml/layout.ts"
