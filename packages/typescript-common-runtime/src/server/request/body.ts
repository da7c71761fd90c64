import type { IncomingMessage } from "node:http"
import { matchMediaType } from "../../wire/media-types.ts"
import { breach } from "../breach.ts"
import type { BodyContract } from "../descriptor.ts"
import type { Exchange, Tools } from "../exchange.ts"
import { prepareContent } from "../media.ts"
import type { Limits } from "../options.ts"
import { isRecord } from "../values.ts"
import { readChunks } from "./bytes.ts"
import { Chunks } from "./chunks.ts"
import { BodyFormat } from "./formats.ts"
import { limitDepth } from "./json.ts"
import { readMultipart } from "./multipart.ts"
import type { HandlerInput } from "./parameters.ts"
import { hasFiles, isRawText, pairsOf, unusable, wasRead } from "./pre-parsed.ts"

/** Adds the body to a handler's input, or rejects with a `Breach`. */
export type BodyReader = (exchange: Exchange, input: HandlerInput) => Promise<void>

export function createBodyReader({ required, content }: BodyContract, tools: Tools): BodyReader {
  const { limits } = tools
  const formats = new Map(
    prepareContent(content, true, tools).map((it) => [it.mediaType, new BodyFormat(it, limits)]),
  )
  const declared = [...formats.keys()]
  const unsupported = () =>
    breach([], `must have the Content-Type ${declared.join(" or ")}`, {
      status: 415,
      headers: { accept: declared.join(", ").replace(/[^ -~]/g, "") },
    })

  return async (exchange, input) => {
    const { req } = exchange
    if (mayHaveBody(req)) {
      const contentType = req.headers["content-type"] || "application/octet-stream"
      const format = formats.get(matchMediaType(declared, contentType) ?? "")
      if (format === undefined) {
        if (!(await isEmpty(req))) throw unsupported()
      } else {
        input.body = await (wasRead(req) ? reuse : read)(exchange, format, contentType, limits)
        if (input.body !== undefined) input.contentType = format.media.mediaType
      }
    }
    if (required && input.body === undefined) throw breach([], "is required")
  }
}

function mayHaveBody(req: IncomingMessage): boolean {
  const length = req.headers["content-length"]
  if (length !== undefined) return Number(length) > 0
  if (req.readableEnded && !req.readableDidRead) return false
  return req.headers["transfer-encoding"] !== undefined || req.httpVersionMajor >= 2
}

/** Of a chunked body, only reading tells. */
async function isEmpty(req: IncomingMessage): Promise<boolean> {
  if (req.headers["content-length"] !== undefined || wasRead(req)) return false
  return (await readChunks(req, 0, () => {}).catch(() => undefined)) === 0
}

async function read(
  { req }: Exchange,
  format: BodyFormat,
  contentType: string,
  limits: Limits,
): Promise<unknown> {
  const { kind } = format.media
  if (kind === "multipart") return fromMultipart(req, undefined, format, limits)
  const chunks = new Chunks()
  const limit = kind === "bytes" ? limits.upload : limits.body
  if ((await readChunks(req, limit, (chunk) => chunks.add(chunk))) === 0) return undefined
  if (kind === "bytes") return format.fromChunks(chunks.list, contentType)
  return format.fromBytes(chunks.join(), contentType)
}

async function fromMultipart(
  req: IncomingMessage,
  bytes: Buffer | undefined,
  format: BodyFormat,
  limits: Limits,
): Promise<unknown> {
  const pairs = await readMultipart(req, bytes, format.media, limits)
  return pairs && format.fromPlainPairs(pairs)
}

/** Makes what it can of the result of the user's own parser. */
function reuse({ req, parsed }: Exchange, format: BodyFormat, contentType: string, limits: Limits): unknown {
  const { kind, mediaType, check } = format.media
  const { body } = parsed
  if (body === undefined) throw unusable(mediaType, "has left no result")
  if (Buffer.isBuffer(body)) {
    return kind === "multipart"
      ? fromMultipart(req, body, format, limits)
      : format.fromBytes(body, contentType)
  }
  switch (kind) {
    case "json":
      return isRawText(body, req) ? format.fromText(body) : check(limitDepth(body, limits.depth))
    case "bytes":
      if (isRawText(body, req)) return format.fromBytes(Buffer.from(body), contentType)
      break
    case "form":
    case "multipart":
      if (hasFiles(parsed)) throw unusable(mediaType, "has kept its files")
      if (isRecord(body)) return format.fromPlainPairs(pairsOf(limitDepth(body, limits.depth)))
  }
  if (typeof body === "string" && kind !== "bytes" && kind !== "multipart") return format.fromText(body)
  throw unusable(mediaType, "has parsed it as something else")
}
