import type { Shape } from "../../../schema/library.ts"
import { MalformedBody, OversizedBody } from "../../../wire/body-codec.ts"
import { createEventParser, describesEvent } from "../../../wire/events.ts"
import { splitLines } from "../../../wire/lines.ts"
import { charsetOf } from "../../../wire/media-types.ts"
import { breach } from "../../breach.ts"
import type { Limits } from "../../limits.ts"
import type { PreparedMedia } from "../../media.ts"
import type { Tools } from "../../tools.ts"
import { Allowance, parseDocument } from "../allowance.ts"
import { convert, type Sent } from "../convert.ts"
import { createFieldsReader, type FieldsReader } from "../fields/reader.ts"
import { type Decode, decodeForm, formPairs, type Pair } from "../pairs.ts"
import { admits, namesOf } from "../shapes.ts"
import { decodeText, unescapeBytes } from "./text.ts"

/** Long texts are taken apart a slice at a time, so that their pieces are never all held at once. */
const SLICE_LENGTH = 16_384

/** Reads bodies of one declared media type. The values that it gives have passed the schema. */
export class BodyFormat {
  readonly media: PreparedMedia
  readonly limits: Limits
  /** Whether its bodies hold files, and so answer to the limit on uploads. */
  readonly isUpload: boolean
  #formFields: FieldsReader | undefined
  #plainFields: FieldsReader | undefined
  readonly #shape: Shape
  /** What JSON is parsed for. Only bigints make a difference, so without mappings it is empty. */
  readonly #parsedShape: Shape

  constructor(media: PreparedMedia, { limits, mapsTypes }: Tools) {
    this.media = media
    this.limits = limits
    this.isUpload = media.kind === "multipart" || media.kind === "bytes"
    this.#shape = media.shape()
    this.#parsedShape = mapsTypes ? this.#shape : []
  }

  fromBytes(bytes: Buffer, contentType: string): unknown {
    const { kind, codec, check } = this.media
    if (kind === "bytes") return check(new Blob([bytes], { type: contentType }))
    const charset = contentType.includes(";") ? charsetOf(contentType) : undefined
    if (codec === undefined) return this.fromText(decodeText(bytes, charset), charset)
    try {
      return check(codec.decode(bytes, charset, this.limits))
    } catch (cause) {
      if (!(cause instanceof MalformedBody)) throw cause
      throw breach(cause.path, cause.message, { cause, status: cause instanceof OversizedBody ? 413 : 400 })
    }
  }

  fromText(text: string, charset?: string): unknown {
    const { kind, check } = this.media
    if (kind === "json") return check(parseDocument(text, this.#parsedShape, this.limits))
    const allowance = new Allowance(this.limits)
    switch (kind) {
      case "form": {
        const decode = formDecoder(charset)
        this.#formFields ??= this.#createFieldsReader(true)
        return check(this.#formFields.read(pairsOfForm(text, decode), decode, allowance))
      }
      case "json-lines":
        return this.#fromLines(text, allowance)
      case "events":
        return this.#fromEvents(text, allowance)
      default:
        return check(convert(text, this.#shape))
    }
  }

  /** Reads fields with no percent-encoding, in which `%` and `+` must not be taken for any. */
  plainFields(): FieldsReader {
    this.#plainFields ??= this.#createFieldsReader(false)
    return this.#plainFields
  }

  fromPlainPairs(pairs: readonly Pair<Sent>[], allowance: Allowance): unknown {
    return this.media.check(this.plainFields().read(pairs, String, allowance))
  }

  #createFieldsReader(isEncoded: boolean): FieldsReader {
    return createFieldsReader(this.#shape, this.media.encoding, {
      place: "form",
      limits: this.limits,
      isEncoded,
    })
  }

  #fromLines(text: string, allowance: Allowance): unknown[] {
    const items: unknown[] = []
    const linesOf = splitLines()
    for (const slice of slicesOf(text)) {
      for (const line of linesOf(slice)) {
        if (line.trim() === "") continue
        const path = [items.length]
        items.push(this.media.check(allowance.parse(line, this.#parsedShape, path), path))
      }
    }
    return items
  }

  #fromEvents(text: string, allowance: Allowance): unknown[] {
    const shape = this.#shape
    const itemsAreEvents = admits(shape, "any") || describesEvent(namesOf(shape))
    const items: unknown[] = []
    const eventsOf = createEventParser()
    for (const slice of slicesOf(text)) {
      for (const event of eventsOf(slice)) {
        const { data = "" } = event
        const path = [items.length]
        if (itemsAreEvents) allowance.spend(1)
        const isText = itemsAreEvents || admits(shape, "string")
        const sent = isText ? data : allowance.textOrJson(data, shape, path)
        items.push(this.media.check(itemsAreEvents ? event : convert(sent, shape), path))
      }
    }
    return items
  }
}

/** Ends with a blank line, which completes the last line or event. */
function* slicesOf(text: string): Generator<string> {
  for (let start = 0; start < text.length; start += SLICE_LENGTH)
    yield text.slice(start, start + SLICE_LENGTH)
  yield "\n\n"
}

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
  return (text, path = []) => {
    const spaced = text.replaceAll("+", " ")
    if (!text.includes("%")) return spaced
    if (/%(?![\da-f]{2})/i.test(text)) throw breach(path, "has malformed percent-encoding")
    // In Shift JIS and its like, a character's later bytes may be sent bare.
    return spaced.replace(/%[ -~]*/g, (run) => decodeText(unescapeBytes(run), charset, path))
  }
}
