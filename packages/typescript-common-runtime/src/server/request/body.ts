import { closestDeclared } from "../../wire/accept.ts"
import { matchMediaType } from "../../wire/media-types.ts"
import { breach } from "../breach.ts"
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

/** Adds the body to a handler's input, or rejects with a `Breach`. */
export type BodyReader = (exchange: Exchange, input: HandlerInput) => Promise<void>

export function createBodyReader({ required, content }: BodyContract, tools: Tools): BodyReader {
  const formats = new Map(
    prepareContent(content, true, tools).map((it) => [it.mediaType, new BodyFormat(it, tools.limits)]),
  )
  const declared = [...formats.keys()]
  const match = declared.some((it) => it.includes(";")) ? closestDeclared : matchMediaType
  const unsupported = () =>
    breach([], `must have the Content-Type ${declared.join(" or ")}`, {
      status: 415,
      headers: { accept: declared.join(", ").replace(/[^ -~]/g, "") },
    })

  return async (exchange, input) => {
    const state = exchange.bodyState()
    if (state !== "absent") {
      const contentType = exchange.header("content-type") || "application/octet-stream"
      const format = formats.get(contentType) ?? formats.get(match(declared, contentType) ?? "")
      if (format === undefined) {
        if (state === "taken" || !(await isEmpty(exchange))) throw unsupported()
      } else if (state === "taken") {
        input.body = await reuse(exchange, format, contentType)
      } else if (format.media.kind === "multipart" || format.media.kind === "bytes") {
        input.body = await readUploads(exchange, format, contentType, tools)
      } else {
        const chunks = new Chunks()
        await readChunks(exchange, tools.limits.body, (chunk) => chunks.add(chunk))
        if (chunks.list.length > 0) input.body = format.fromBytes(chunks.join(), contentType)
      }
      if (input.body !== undefined) input.contentType = format?.media.mediaType
    }
    if (required && input.body === undefined) throw breach([], "is required")
  }
}

/** Of a chunked body, only reading tells. */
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

/** Makes what it can of the result of the user's own parser. */
function reuse(exchange: Exchange, format: BodyFormat, contentType: string): unknown {
  const { body } = exchange.parsed
  if (!Buffer.isBuffer(body)) return fromParsed(exchange, format, contentType)
  if (format.media.kind !== "multipart") return format.fromBytes(body, contentType)
  const source: Source = async (_limit, take) => {
    await take(body)
  }
  return readMultipart(source, format, contentType, new UploadStore(exchange, undefined))
}
