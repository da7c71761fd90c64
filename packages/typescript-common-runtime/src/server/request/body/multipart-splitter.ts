// The framing of a multipart body, by RFC 2046, section 5.1.1.
import { type Breach, breach } from "../../breach.ts"
import { Buffers } from "../../buffers.ts"
import type { RawHeaders } from "./part-headers.ts"
import type { PartSink } from "./parts.ts"

/** The RFC allows 70 characters. The search for a boundary takes linear time only up to about this many. */
const LONGEST_BOUNDARY = 250
const LONGEST_HEAD = 64 * 1024
const CR = 13
const BLANK_LINE = [13, 10, 13, 10]

/** Returns the sink for a part's content, or undefined to skip the part. */
export type PartOpener = (headers: RawHeaders) => PartSink | undefined

/** Cuts a body into its parts as it arrives. Its methods throw a `Breach` to refuse the body. */
export class MultipartSplitter {
  readonly #open: PartOpener
  readonly #delimiter: string
  readonly #delimiterBytes: Buffer
  /**
   * The end of the last chunk, held back because it may start a delimiter. It begins as CRLF, which the first
   * delimiter lacks.
   */
  #held: Buffer = Buffers.from("\r\n")
  /** A part's head is the rest of the boundary's line, and then its headers. */
  #stage: "content" | "head" | "closed" = "content"
  #head = ""
  /** How many bytes of CRLF CRLF, which ends the head, have been seen. */
  #blankBytes = 0
  #sink: PartSink | undefined

  constructor(boundary: string | undefined, open: PartOpener) {
    if (!boundary || boundary.length > LONGEST_BOUNDARY)
      throw breach([], "must have a boundary in its Content-Type")
    this.#open = open
    this.#delimiter = `\r\n--${boundary}`
    this.#delimiterBytes = Buffers.from(this.#delimiter, "latin1")
  }

  write(chunk: Buffer): void {
    const bytes = this.#held.length > 0 ? Buffers.concat([this.#held, chunk]) : chunk
    let start = 0
    while (this.#stage !== "closed") {
      const found = bytes.indexOf(this.#delimiterBytes, start)
      const end = found < 0 ? this.#endOfContent(bytes, start) : found
      this.#take(bytes.subarray(start, end))
      this.#held = bytes.subarray(end, found < 0 ? bytes.length : end)
      if (found < 0) return
      this.#nextPart()
      start = found + this.#delimiter.length
    }
  }

  end(): void {
    if (this.#stage !== "closed") throw malformed()
  }

  /** Where the content certainly ends: before any trailing bytes that could start a delimiter. */
  #endOfContent(bytes: Buffer, start: number): number {
    const tail = bytes.subarray(Math.max(start, bytes.length - this.#delimiter.length)).toString("latin1")
    const lastLine = tail.slice(Math.max(tail.lastIndexOf("\r"), 0))
    return bytes.length - (this.#delimiter.startsWith(lastLine) ? lastLine.length : 0)
  }

  #take(bytes: Buffer): void {
    const content = this.#stage === "head" ? bytes.subarray(this.#readHead(bytes)) : bytes
    if (content.length > 0) this.#sink?.add(content)
  }

  /** Returns how many of the bytes belong to the head. */
  #readHead(bytes: Buffer): number {
    const start = this.#head.length
    if (start < 2 && (this.#head + bytes.subarray(0, 2).toString("latin1")).startsWith("--")) {
      this.#stage = "closed"
      return bytes.length
    }
    let length = 0
    while (length < bytes.length && this.#blankBytes < BLANK_LINE.length) {
      const byte = bytes[length++]
      this.#blankBytes = byte === BLANK_LINE[this.#blankBytes] ? this.#blankBytes + 1 : Number(byte === CR)
      if (start + length > LONGEST_HEAD)
        throw breach([], `must have no part with more than ${LONGEST_HEAD} bytes of headers`)
    }
    this.#head += bytes.subarray(0, length).toString("latin1")
    if (this.#blankBytes === BLANK_LINE.length) this.#openPart()
    return length
  }

  #openPart(): void {
    this.#sink = this.#open(headersIn(this.#head))
    this.#stage = "content"
  }

  #nextPart(): void {
    if (this.#stage === "closed") return
    // A part without content need not have a blank line.
    if (this.#stage === "head") this.#openPart()
    this.#sink?.end()
    this.#sink = undefined
    this.#stage = "head"
    this.#head = ""
    this.#blankBytes = 0
  }
}

function headersIn(head: string): RawHeaders {
  const [padding = "", ...lines] = head.split("\r\n")
  if (/[^ \t]/.test(padding)) throw malformed()
  const headers = new Map<string, string>()
  // A line that begins with white space continues the one before it.
  for (const line of lines.join("\r\n").split(/\r\n(?![ \t])/)) {
    const unfolded = line.replaceAll("\r\n", "")
    if (unfolded === "") continue
    const colon = unfolded.indexOf(":")
    if (colon < 1 || /[\r\n]/.test(unfolded)) throw malformed()
    const name = unfolded.slice(0, colon).trim().toLowerCase()
    if (!headers.has(name)) headers.set(name, unfolded.slice(colon + 1).trimStart())
  }
  return headers
}

function malformed(): Breach {
  return breach([], "must be well-formed multipart")
}
