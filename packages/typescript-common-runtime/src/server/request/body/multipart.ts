// Takes a multipart body apart. What becomes of each part is for parts.ts to say.
import { Dicer } from "@fastify/busboy"
import { type Breach, breach } from "../../breach.ts"
import type { Source } from "./bytes.ts"
import type { BodyFormat } from "./formats.ts"
import { parametersOf, type RawHeaders, readPartHeaders } from "./part-headers.ts"
import { type PartSink, Parts } from "./parts.ts"
import type { UploadStore } from "./uploads.ts"

/** The parser goes through all of a chunk before a limit can stop it. */
const SLICE_LENGTH = 64 * 1024

/** Resolves to the body as its schema leaves it, or to undefined if it has no bytes. */
export async function readMultipart(
  source: Source,
  format: BodyFormat,
  contentType: string,
  store: UploadStore,
): Promise<unknown> {
  const parts = new Parts(format, store)
  const splitter = new Splitter(contentType, format.limits.parts, parts)
  let size = 0
  await source(format.limits.upload, async (chunk) => {
    size += chunk.length
    for (let start = 0; start < chunk.length; start += SLICE_LENGTH) {
      await splitter.write(chunk.subarray(start, start + SLICE_LENGTH))
      await store.relieve()
    }
  })
  if (size === 0) return undefined
  await splitter.end()
  return parts.toBody()
}

/** Busboy's own parser, used without Busboy, which does not tell a part's charset and replaces invalid bytes. */
class Splitter {
  readonly #parser: Dicer
  readonly #parts: Parts
  #failure: unknown
  #isFinished = false
  #openParts = 0
  #onChange = () => {}

  constructor(contentType: string, mostParts: number, parts: Parts) {
    let count = 0
    this.#parts = parts
    this.#parser = createParser(contentType)
      .on("part", (part) => {
        part.on("error", (cause) => this.#fail(malformed(cause)))
        if (++count > mostParts)
          this.#fail(breach([], `must have at most ${mostParts} parts`, { status: 413 }))
        else this.#read(part)
      })
      .on("error", (cause) => this.#fail(malformed(cause)))
      .on("finish", () => {
        this.#isFinished = true
        this.#onChange()
      })
  }

  async write(chunk: Buffer): Promise<void> {
    if (!this.#isFinished) await new Promise((resolve) => this.#parser.write(chunk, resolve))
    if (this.#failure) throw this.#failure
  }

  end(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#onChange = () => {
        if (this.#failure) reject(this.#failure)
        else if (this.#isFinished && this.#openParts === 0) resolve()
      }
      if (!this.#isFinished) this.#parser.end()
      this.#onChange()
    })
  }

  #read(part: Dicer.PartStream): void {
    let sink: PartSink | undefined
    const open = (raw: object) => {
      const headers = readPartHeaders(raw as RawHeaders)
      sink = headers && this.#parts.open(headers)
    }
    this.#openParts++
    part
      .on("header", (raw) => this.#attempt(() => open(raw)))
      .on("data", (chunk: Buffer) => this.#attempt(() => sink?.add(chunk)))
      .on("end", () => {
        this.#attempt(() => sink?.end())
        this.#openParts--
        this.#onChange()
      })
  }

  /** What a stream's listener throws would end the process. */
  #attempt(step: () => void): void {
    try {
      if (!this.#failure) step()
    } catch (error) {
      this.#fail(error)
    }
  }

  #fail(error: unknown): void {
    this.#failure ??= error
    this.#onChange()
  }
}

function createParser(contentType: string): Dicer {
  const boundary = parametersOf(contentType).get("boundary")
  // Parts are read as they come, so the parser need never wait for one.
  const config = { ...(boundary && { boundary }), maxHeaderPairs: 32, partHwm: 2 ** 30 }
  try {
    return new Dicer(config)
  } catch (cause) {
    throw breach([], "must have a boundary in its Content-Type", { cause })
  }
}

function malformed(cause: unknown): Breach {
  return breach([], "must be well-formed multipart", { cause })
}
