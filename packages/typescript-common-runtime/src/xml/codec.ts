import type { BodyCodec } from "../wire/body-codec.ts"
import { decodeDocument } from "./encoding.ts"
import type { XmlLayout } from "./layout.ts"
import { parseDocument } from "./parse.ts"
import { Reader, type ReadOptions } from "./read.ts"
import { Writer } from "./write.ts"

export interface XmlOptions extends ReadOptions {
  /** The root element's name where the layout gives none. Without either, any root is read. */
  readonly root?: string | undefined
}

export function xmlCodec(layout: XmlLayout, { root, ...options }: XmlOptions = {}): BodyCodec {
  return {
    decode(body, charset, limits) {
      const text = typeof body === "string" ? body : decodeDocument(body, charset)
      return new Reader(options).document(parseDocument(text, limits), layout, root)
    },
    encode: (value) => new Writer().document(value, layout, root),
  }
}
