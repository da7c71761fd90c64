import type { Shape } from "../../schema/library.ts"
import { createEventParser, describesEvent } from "../../wire/events.ts"
import { splitLines } from "../../wire/lines.ts"
import { charsetOf } from "../../wire/media-types.ts"
import { breach } from "../breach.ts"
import type { PreparedMedia } from "../media.ts"
import type { Limits } from "../options.ts"
import { decodeText } from "./bytes.ts"
import { convert, type Sent } from "./convert.ts"
import { textOrJson } from "./field-values.ts"
import { createFieldsReader, type FieldsReader } from "./fields.ts"
import { parseJson } from "./json.ts"
import { type Decode, decodeForm, formPairs, type Pair } from "./pairs.ts"
import { admits, namesOf } from "./shapes.ts"

const SLICE_LENGTH = 16_384

/** Reads bodies of one declared media type. The values that it gives have passed the schema. */
export class BodyFormat {
  readonly media: PreparedMedia
  readonly #limits: Limits
  #readFields: FieldsReader | undefined

  constructor(media: PreparedMedia, limits: Limits) {
    this.media = media
    this.#limits = limits
  }

  fromBytes(bytes: Buffer, contentType: string): unknown {
    if (this.media.kind === "bytes") return this.fromChunks([bytes], contentType)
    const charset = charsetOf(contentType)
    return this.fromText(decodeText(bytes, charset), charset)
  }

  fromChunks(chunks: Buffer[], contentType: string): unknown {
    return this.media.check(new Blob(chunks, { type: contentType }))
  }

  fromText(text: string, charset?: string): unknown {
    const { kind, check, shape } = this.media
    const { depth } = this.#limits
    switch (kind) {
      case "json":
        return check(parseJson(text, depth))
      case "form": {
        const decode = formDecoder(charset)
        return this.#fromPairs(pairsOfForm(text, decode), decode)
      }
      case "json-lines":
        return splitLines()(`${text}\n`)
          .filter((line) => line.trim() !== "")
          .map((line, index) => check(parseJson(line, depth, [index]), [index]))
      case "events":
        return this.#fromEvents(text, shape())
      default:
        return check(convert(text, shape()))
    }
  }

  /** For values with no percent-encoding, in which `%` and `+` must not be taken for any. */
  fromPlainPairs(pairs: readonly Pair<Sent>[]): unknown {
    const protect = (value: Sent) =>
      typeof value === "string" ? value.replace(/[%+]/g, encodeURIComponent) : value
    return this.#fromPairs(
      pairs.map(([name, value]) => [name, protect(value)]),
      decodeForm,
    )
  }

  #fromPairs(pairs: Iterable<Pair<Sent>>, decode: Decode): unknown {
    const { shape, encoding, check } = this.media
    this.#readFields ??= createFieldsReader(shape(), encoding, { place: "form", limits: this.#limits })
    return check(this.#readFields(pairs, decode))
  }

  #fromEvents(text: string, shape: Shape): unknown[] {
    const itemsAreEvents = admits(shape, "any") || describesEvent(namesOf(shape))
    const dataOf = (data: string) => (admits(shape, "string") ? data : textOrJson("data", data, this.#limits))
    return createEventParser()(`${text}\n\n`)
      .filter((event) => event.data !== undefined)
      .map(({ data = "", ...rest }, index) => {
        const item = itemsAreEvents ? { ...rest, data } : convert(dataOf(data), shape)
        return this.media.check(item, [index])
      })
  }
}

/** A slice at a time, so that the pairs of a long form are never all held at once. */
function* pairsOfForm(text: string, decode: Decode): Generator<Pair> {
  for (let start = 0; start < text.length; ) {
    const separator = text.indexOf("&", start + SLICE_LENGTH)
    const end = separator < 0 ? text.length : separator
    yield* formPairs(text.slice(start, end), decode)
    start = end
  }
}

/** In a form of another charset, escapes stand for bytes of that charset. */
function formDecoder(charset = "utf-8"): Decode {
  if (charset === "utf-8") return decodeForm
  const decodeRun = (run: string) => decodeText(Buffer.from(run.replaceAll("%", ""), "hex"), charset)
  return (text, path = []) => {
    if (/%(?![\da-f]{2})/i.test(text)) throw breach(path, "has malformed percent-encoding")
    return text.replaceAll("+", " ").replace(/(?:%[\da-f]{2})+/gi, decodeRun)
  }
}
