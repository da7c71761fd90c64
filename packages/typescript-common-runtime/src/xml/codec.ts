import type { BodyCodec } from "../wire/body-codec.ts"
import { decodeDocument } from "./encoding.ts"
import type { XmlLayout } from "./layout.ts"
import { parseDocument } from "./parse.ts"
import { Reader } from "./read.ts"
import { Writer } from "./write.ts"

export interface XmlOptions {
  /** The root element's name where the layout gives none. Without either, any root is read. */
  readonly root?: string
  /** Read an integer beyond 2^53 as a bigint, for a type mapping to take. */
  readonly exact?: boolean
}

export function xmlCodec(layout: XmlLayout, { root, exact = false }: XmlOptions = {}): BodyCodec {
  return {
    decode(body, charset, limits) {
      const text = typeof body === "string" ? body : decodeDocument(body, charset)
      return new Reader(exact).document(parseDocument(text, limits), layout, root)
    },
    encode: (value) => new Writer().document(value, layout, root),
  }
}
