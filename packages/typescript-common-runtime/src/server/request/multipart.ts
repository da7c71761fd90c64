import { isUtf8 } from "node:buffer"
import type { IncomingMessage } from "node:http"
import { Busboy, type BusboyInstance } from "@fastify/busboy"
import { matchMediaType, mediaKindOf } from "../../wire/media-types.ts"
import { type Breach, breach } from "../breach.ts"
import type { PreparedMedia } from "../media.ts"
import type { Limits } from "../options.ts"
import { getOwn } from "../values.ts"
import { readChunks, tooLarge } from "./bytes.ts"
import { Chunks } from "./chunks.ts"
import type { Sent } from "./convert.ts"
import { textOrJson } from "./field-values.ts"
import type { Pair } from "./pairs.ts"
import { admits, holds, propertyOf } from "./shapes.ts"

interface Part {
  readonly name: string
  readonly type: string
  readonly filename: string | undefined
  /** Text where the parser has decoded it, by the part's charset. */
  readonly content: string | Chunks
}

/** Resolves to the parts as pairs, or to undefined if the body has no bytes. */
export async function readMultipart(
  req: IncomingMessage,
  bytes: Buffer | undefined,
  media: PreparedMedia,
  limits: Limits,
): Promise<Pair<Sent>[] | undefined> {
  const parts: Part[] = []
  let failure: Breach | undefined
  let settle = () => {}
  const settled = new Promise<void>((resolve) => {
    settle = resolve
  })
  const fail = (error: Breach) => {
    failure ??= error
    settle()
  }

  const parser = createParser(req, media, limits)
    .on("field", (name, content, _nameTruncated, isTruncated, _transfer, type) => {
      if (isTruncated) fail(tooLarge(limits.body, [name]))
      parts.push({ name, type, filename: undefined, content })
    })
    .on("file", (name, stream, filename, _transfer, type) => {
      const content = new Chunks()
      parts.push({ name, type, filename, content })
      stream.on("data", (chunk) => content.add(chunk)).on("error", (cause) => fail(malformed(cause)))
    })
    .on("partsLimit", () => fail(breach([], `must have at most ${limits.parts} parts`, { status: 413 })))
    .on("error", (cause) => fail(malformed(cause)))
    .on("finish", settle)

  const take = (chunk: Buffer) => {
    if (failure) throw failure
    parser.write(chunk)
  }
  if (bytes !== undefined) take(bytes)
  else if ((await readChunks(req, limits.upload, take)) === 0) return undefined
  parser.end()
  await settled
  if (failure) throw failure
  return parts
    .filter((part) => !isEmptyFileInput(part))
    .map((part) => [part.name, toSent(part, media, limits)])
}

function createParser(req: IncomingMessage, media: PreparedMedia, limits: Limits): BusboyInstance {
  try {
    return new Busboy({
      headers: {
        "content-type": (req.headers["content-type"] ?? "").replace(/^[^;]*/, "multipart/form-data"),
      },
      limits: { parts: limits.parts, fieldSize: limits.body },
      isPartAFile: (name = "", type = "", filename) => {
        if (filename !== undefined || mediaKindOf(type) === "bytes") return true
        const shape = propertyOf(media.shape(), name)
        return holds(shape, "binary") && !holds(shape, "string")
      },
    })
  } catch (cause) {
    throw breach([], "must have a boundary in its Content-Type", { cause })
  }
}

function malformed(cause: unknown): Breach {
  return breach([], "must be well-formed multipart", { cause })
}

/** What a browser sends for a file input with nothing chosen. */
function isEmptyFileInput({ filename, content }: Part): boolean {
  return filename === "" && content instanceof Chunks && content.list.length === 0
}

function toSent({ name, type, filename, content }: Part, media: PreparedMedia, limits: Limits): Sent {
  // The parser's types promise a name, but it passes on a part without one.
  if (name === undefined) throw breach([], "must have a name for each part")
  const asText = (text: string) => (mediaKindOf(type) === "json" ? textOrJson(name, text, limits) : text)
  if (typeof content === "string") return asText(content)

  const shape = propertyOf(media.shape(), name)
  // Browsers escape a quote in this way, and leave a percent sign as it is.
  const file = new File(content.list, filename?.replaceAll("%22", '"') ?? "", { type })
  if (holds(shape, "binary")) requireType(name, type, getOwn(media.encoding, name)?.contentType)
  const isWantedAsFile = holds(shape, "binary") || holds(shape, "any") || admits(media.shape(), "any")
  if (isWantedAsFile || file.size > limits.body) return { file }

  // FormData can only give a part a type by making it a file, so a file may well be JSON or text.
  const bytes = content.join()
  if (!isUtf8(bytes)) return { file }
  const sent = asText(bytes.toString())
  if (shape.length > 0) return sent
  return typeof sent === "string" ? { file, text: sent } : { file, ...sent }
}

function requireType(name: string, type: string, declared: string | undefined): void {
  const allowed = declared?.split(",").map((it) => it.trim())
  if (allowed === undefined || allowed.includes("application/octet-stream")) return
  if (matchMediaType(allowed, type) === undefined)
    throw breach([name], `must have the type ${allowed.join(" or ")}`)
}
