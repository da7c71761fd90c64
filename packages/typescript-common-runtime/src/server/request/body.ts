import { closestDeclared } from "../../wire/accept.ts"
import { matchMediaType } from "../../wire/media-types.ts"
import { breach } from "../breach.ts"
import { Buffers } from "../buffers.ts"
import type { BodyContract } from "../descriptor.ts"
import type { Exchange } from "../exchange.ts"
import { prepareContent } from "../media.ts"
import type { Tools } from "../tools.ts"
import { readChunks, type Source } from "./body/bytes.ts"
import { Chunks } from "./body/chunks.ts"
import { BodyFormat } from "./body/formats.ts"
import { readMultipart } from "./body/multipart.ts"
import { fromParsed } from "./body/pre-parsed.ts"
import { UploadStore } from "./body/uploads.ts"
import type { HandlerInput } from "./parameters.ts"
import { mostBytesOf } from "./shapes.ts"

/** Adds the body to a handler's input, at once where it can. It throws or rejects with a `Breach`. */
export type BodyReader = (exchange: Exchange, input: HandlerInput) => Promise<void> | undefined

export function createBodyReader({ required, content }: BodyContract, tools: Tools): BodyReader {
  const formats = new Map(
    prepareContent(content, true, tools).map((it) => [it.mediaType, new BodyFormat(it, tools)]),
  )
  const declared = [...formats.keys()]
  const match = declared.some((it) => it.includes(";")) ? closestDeclared : matchMediaType
  const unsupported = () =>
    breach([], `must have the Content-Type ${declared.join(" or ")}`, {
      status: 415,
      headers: { accept: declared.join(", ").replace(/[^ -~]/g, "") },
    })

  const { body: limit } = tools.limits

  const settle = (input: HandlerInput, body: unknown, format?: BodyFormat): undefined => {
    input.body = body
    if (body !== undefined) input.contentType = format?.media.mediaType
    else if (required) throw breach([], "is required")
  }

  const read = async (exchange: Exchange, format: BodyFormat | undefined, contentType: string) => {
    const isTaken = exchange.bodyState() === "taken"
    if (format === undefined) {
      if (isTaken || !(await isEmpty(exchange))) throw unsupported()
      return undefined
    }
    if (isTaken) return reuse(exchange, format, contentType)
    if (format.isUpload) return readUploads(exchange, format, contentType, tools)
    const chunks = new Chunks()
    await readChunks(exchange, limit, (chunk) => chunks.add(chunk))
    return chunks.list.length > 0 ? format.fromBytes(chunks.join(), contentType) : undefined
  }

  // Comparing with the usual type first is cheaper than hashing each request's header.
  const [first] = formats.values()
  const formatOf = (contentType: string) =>
    contentType === first?.media.mediaType
      ? first
      : (formats.get(contentType) ?? formats.get(match(declared, contentType) ?? ""))

  return (exchange, input) => {
    const contentType = exchange.header("content-type") || "application/octet-stream"
    const format = formatOf(contentType)
    if (format !== undefined && !format.isUpload) {
      const short = exchange.shortBody(limit)
      if (Buffers.isBuffer(short)) return settle(input, format.fromBytes(short, contentType), format)
      if (short) return short.then((bytes) => settle(input, format.fromBytes(bytes, contentType), format))
    }
    if (exchange.bodyState() === "absent") return settle(input, undefined)
    return read(exchange, format, contentType).then((body) => settle(input, body, format))
  }
}

/** Only reading tells whether a chunked body is empty. */
async function isEmpty(exchange: Exchange): Promise<boolean> {
  try {
    await readChunks(exchange, 0, () => {})
    return true
  } catch {
    return false
  }
}

function readUploads(
  exchange: Exchange,
  format: BodyFormat,
  contentType: string,
  { uploads }: Tools,
): Promise<unknown> {
  const source: Source = (limit, take) => readChunks(exchange, limit, take)
  const store = new UploadStore(exchange, uploads?.directory)
  const read = format.media.kind === "multipart" ? readMultipart : readBinary
  return read(source, format, contentType, store).catch((error) => store.refuse(error))
}

async function readBinary(
  source: Source,
  format: BodyFormat,
  contentType: string,
  store: UploadStore,
): Promise<unknown> {
  const { media, limits } = format
  const upload = store.open()
  await source(Math.min(limits.upload, mostBytesOf(media.shape())), (chunk) => {
    upload.add(chunk)
    return store.relieve()
  })
  return upload.size === 0
    ? undefined
    : media.check(new Blob(await store.contentOf(upload), { type: contentType }))
}

/** Uses the result of the user's own body parser. */
function reuse(exchange: Exchange, format: BodyFormat, contentType: string): unknown {
  const { body } = exchange.parsed
  if (!Buffers.isBuffer(body)) return fromParsed(exchange, format, contentType)
  if (format.media.kind !== "multipart") return format.fromBytes(body, contentType)
  const source: Source = async (_limit, take) => {
    await take(body)
  }
  return readMultipart(source, format, contentType, new UploadStore(exchange, undefined))
}
