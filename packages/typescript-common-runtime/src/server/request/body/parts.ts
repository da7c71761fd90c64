import type { Shape } from "../../../schema/library.ts"
import { matchMediaType, mediaKindOf } from "../../../wire/media-types.ts"
import { breach } from "../../breach.ts"
import { isUtf8 } from "../../buffers.ts"
import { getOwn } from "../../values.ts"
import { Allowance } from "../allowance.ts"
import type { Sent } from "../convert.ts"
import type { Pair } from "../pairs.ts"
import { admits, itemOf, mostBytesOf, namesOf } from "../shapes.ts"
import { tooLarge } from "./bytes.ts"
import { Chunks } from "./chunks.ts"
import type { BodyFormat } from "./formats.ts"
import { type PartHeaders, unescapeName } from "./part-headers.ts"
import { decodeText } from "./text.ts"
import type { UploadStore } from "./uploads.ts"

/** Takes the bytes of one part. Both methods throw a `Breach` to refuse the body. */
export interface PartSink {
  add(chunk: Buffer): void
  end(): void
}

interface Part extends PartHeaders {
  /** What the schema admits for this part, whether as a whole field or as an item of one. */
  readonly shape: Shape
  /** Set when the part has ended, unless it counts as not sent. */
  value?: () => Sent | Promise<Sent>
}

/** Gathers the parts of one multipart body, each as a file or as text. */
export class Parts {
  readonly #format: BodyFormat
  readonly #store: UploadStore
  readonly #allowance: Allowance
  readonly #parts: Part[] = []
  readonly #counts = new Map<string, number>()
  #textSize = 0
  #charset = "utf-8"

  constructor(format: BodyFormat, store: UploadStore) {
    this.#format = format
    this.#store = store
    this.#allowance = new Allowance(format.limits)
  }

  open(headers: PartHeaders): PartSink {
    const isDeclaredAsSent =
      headers.name.includes("%") && namesOf(this.#format.media.shape()).includes(headers.name)
    const name = isDeclaredAsSent ? headers.name : unescapeName(headers.name)
    const index = this.#counts.get(name) ?? 0
    this.#counts.set(name, index + 1)
    const field = this.#format.plainFields().shapeOf(name) ?? []
    const part = { ...headers, name, shape: [...field, ...itemOf(field, index)] }
    this.#parts.push(part)
    return isFile(part) ? this.#fileSink(part) : this.#textSink(part)
  }

  async toBody(): Promise<unknown> {
    const pairs: Pair<Sent>[] = []
    for (const { name, value } of this.#parts) if (value) pairs.push([name, await value()])
    return this.#format.fromPlainPairs(pairs, this.#allowance)
  }

  #fileSink(part: Part): PartSink {
    const { name, filename = "", type, shape } = part
    const most = mostBytesOf(shape)
    const upload = this.#store.open()
    let size = 0
    return {
      add: (chunk) => {
        if (size === 0) this.#requireType(part)
        size += chunk.length
        if (size > most) throw tooLarge(most, [name])
        if (!isDropped(part)) upload.add(chunk)
      },
      end: () => {
        // This is what browsers and Swagger UI send where no file was chosen.
        if (size === 0 && filename === "") return
        this.#requireType(part)
        part.value = async () => ({ file: new File(await this.#store.contentOf(upload), filename, { type }) })
      },
    }
  }

  #textSink(part: Part): PartSink {
    const most = this.#format.limits.body
    let chunks = new Chunks()
    return {
      add: (chunk) => {
        this.#textSize += chunk.length
        if (this.#textSize > most)
          throw breach([part.name], `must fit, with the other text parts, in ${most} bytes`, { status: 413 })
        chunks.add(chunk)
      },
      end: () => {
        if (chunks.list.length === 0 && part.filename === "") return
        const sent = this.#readText(part, chunks.join())
        // Drop the chunks: even a small slice keeps its whole network buffer alive.
        chunks = new Chunks()
        part.value = () => sent
        // RFC 7578, 4.6: this field names the charset of the parts that name none.
        if (part.name === "_charset_" && typeof sent === "string" && sent !== "")
          this.#charset = sent.toLowerCase()
      },
    }
  }

  #readText(part: Part, bytes: Buffer): Sent {
    const { name, type, charset = this.#charset, shape } = part
    if (isDropped(part)) return isUtf8(bytes) ? bytes.toString() : ""
    if (mediaKindOf(type) === "json")
      return this.#allowance.textOrJson(decodeText(bytes, charset, [name]), shape, [name])
    // Unlike in a whole body, a byte-order mark at the start of a field is kept.
    return charset === "utf-8" && isUtf8(bytes) ? bytes.toString() : decodeText(bytes, charset, [name])
  }

  #requireType({ name, type, shape }: Part): void {
    const allowed = getOwn(this.#format.media.encoding, name)
      ?.contentType?.split(",")
      .map((it) => it.trim())
    if (!allowed || !admits(shape, "binary") || allowed.includes("application/octet-stream")) return
    if (matchMediaType(allowed, type) === undefined)
      throw breach([name], `must have the type ${allowed.join(" or ")}`)
  }
}

/**
 * Whether a part is read as a file. The schema decides, not the file name, since `FormData` can only give a
 * part a media type by sending it as a file, even if it is JSON.
 */
function isFile(part: Part): boolean {
  const { filename, type, shape } = part
  if (admits(shape, "binary") && !admits(shape, "string")) return true
  const isSentAsFile = filename !== undefined || mediaKindOf(type) === "bytes"
  return isSentAsFile && (admits(shape, "binary") || admits(shape, "any") || isDropped(part))
}

/**
 * Whether the schema does not declare the part. Its content is discarded, but its name still reaches the
 * schema, which may refuse or count undeclared fields.
 */
function isDropped({ shape }: Part): boolean {
  return shape.length === 0
}
