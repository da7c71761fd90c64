import { charsetOf, MalformedBody } from "@routewright/typescript-common-runtime/wire"
import type { BodyReader, Incoming } from "../../call.ts"
import { Faulty } from "../../faulty.ts"
import { contentTypeOf, jsonOrText, readAll } from "../body.ts"
import { decodeText } from "../decode.ts"
import { parserFor } from "./text-parser.ts"

const MOST_LEVELS = 200

export const readText: BodyReader = async (incoming, media) => {
  const text = decodeText(await readAll(incoming), charsetOf(contentTypeOf(incoming)))
  return parserFor(media).text(text, media.as)
}

export const readXml: BodyReader = async (incoming, { codec }) => {
  const bytes = await readAll(incoming)
  try {
    return codec?.decode(bytes, charsetOf(contentTypeOf(incoming)), { depth: MOST_LEVELS })
  } catch (error) {
    throw error instanceof MalformedBody ? Faulty.because(error.message).under(error.path) : error
  }
}

/** A body that nothing describes: JSON, text, or a Blob where its bytes are not text. */
export async function readUndescribed(incoming: Incoming): Promise<unknown> {
  const bytes = await readAll(incoming)
  const type = contentTypeOf(incoming)
  try {
    return jsonOrText(decodeText(bytes, charsetOf(type)), incoming)
  } catch {
    return new Blob([bytes], { type })
  }
}
