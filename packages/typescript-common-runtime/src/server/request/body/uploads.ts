import type { Exchange } from "../../exchange.ts"
import { Chunks } from "./chunks.ts"

/** How much of its files a request may hold in memory, where there is a directory for the rest. */
const MOST_IN_MEMORY = 256 * 1024

/** The bytes of one file or binary body. */
export class Upload {
  size = 0
  /** The bytes that are not on disk yet. */
  chunks: Chunks = new Chunks()
  written = 0
  path: string | undefined

  add(chunk: Buffer): void {
    this.size += chunk.length
    this.chunks.add(chunk)
  }
}

/** Keeps the uploads of one request: in memory, or past a small size in `directory`, until the request is over. */
export class UploadStore {
  readonly #exchange: Exchange
  readonly #directory: string | undefined
  readonly #uploads: Upload[] = []
  /** The latest write. Each write waits for the one before it. */
  #writing: Promise<void> | undefined
  #isCleared = false

  constructor(exchange: Exchange, directory: string | undefined) {
    this.#exchange = exchange
    this.#directory = directory
  }

  open(): Upload {
    const upload = new Upload()
    this.#uploads.push(upload)
    return upload
  }

  /** Moves bytes to disk if too many are in memory. The caller must await it before reading on. */
  relieve(): Promise<void> | undefined {
    const directory = this.#directory
    if (directory === undefined) return undefined
    const held = this.#uploads.reduce((sum, { size, written }) => sum + size - written, 0)
    return held > MOST_IN_MEMORY ? this.#write(this.#uploads, directory) : undefined
  }

  /**
   * The parts for the upload's `Blob` or `File`. A file on disk is read only when the handler asks for it.
   */
  async contentOf(upload: Upload): Promise<(Buffer | Blob)[]> {
    if (upload.path === undefined || this.#directory === undefined) return upload.chunks.list
    await this.#write([upload], this.#directory)
    const blob = await fileSystem().openAsBlob(upload.path)
    // Node counts the bytes of a file's Blob in 32 bits, and would cut a larger file short.
    if (blob.size !== upload.size) throw new Error(`this runtime cannot hold ${upload.size} bytes in a Blob`)
    return [blob]
  }

  /**
   * Removes the files of a refused body before rethrowing, so that they are gone when the client gets the
   * answer.
   */
  async refuse(error: unknown): Promise<never> {
    await this.#clear()
    throw error
  }

  #write(uploads: readonly Upload[], directory: string): Promise<void> {
    if (this.#writing === undefined) this.#exchange.afterwards(() => void this.#clear())
    const before = this.#writing ?? fileSystem().promises.mkdir(directory, { recursive: true, mode: 0o700 })
    this.#writing = before.then(async () => {
      for (const upload of uploads) {
        if (upload.size > upload.written && !this.#isCleared) await append(upload, directory)
      }
    })
    return this.#writing.catch((cause) => {
      throw new Error(`an upload could not be kept in uploads.directory (${cause.code})`, { cause })
    })
  }

  async #clear(): Promise<void> {
    if (this.#isCleared) return
    this.#isCleared = true
    // Otherwise a write that is under way could make its file after the removal.
    await this.#writing?.catch(() => {})
    const paths = this.#uploads.flatMap(({ path }) => path ?? [])
    await Promise.allSettled(paths.map((path) => fileSystem().promises.unlink(path)))
  }
}

function append(upload: Upload, directory: string): Promise<void> {
  const bytes = upload.chunks.join()
  const flag = upload.path === undefined ? "wx" : "a"
  upload.path ??= `${directory}/upload-${crypto.randomUUID()}`
  upload.chunks = new Chunks()
  upload.written = upload.size
  return fileSystem().promises.writeFile(upload.path, bytes, { flag, mode: 0o600 })
}

/** Loaded here and not imported, since some JavaScript runtimes have no file system. */
function fileSystem(): typeof import("node:fs") {
  return process.getBuiltinModule("node:fs")
}
