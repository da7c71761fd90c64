import type { ServerResponse } from "node:http"
import type { Readable } from "node:stream"
import {
  dataOf,
  describesBody,
  isAdditive,
  type Outgoing,
  type SentHeaders,
  type StreamBody,
} from "../response/outgoing.ts"

const NOTHING = new Uint8Array(0)

/** `onFault` hears of a stream that fails once the response has begun. The connection is cut by then. */
export function sendReply(
  res: ServerResponse,
  { status, headers, body }: Outgoing,
  onFault: (error: unknown) => void,
): void {
  res.statusCode = status
  setHeaders(res, headers)
  if (body === undefined) res.end()
  else if (body.kind === "stream") {
    const readable = readableOf(body, res)
    readable.on("error", onFault).pipe(res)
    // The compression middleware holds data back until it is told to flush.
    if (body.isLive) readable.on("data", () => Reflect.get(res, "flush")?.call(res))
  } else sendData(res, dataOf(body))
}

function sendData(res: ServerResponse, data: string | Buffer): void {
  const length = Buffer.byteLength(data)
  res.setHeader("content-length", length)
  const isAscii = typeof data === "string" && data.length === length
  // Node copies Latin-1 without measuring it again. But middleware that wraps `end` may add other characters.
  if (isAscii && !Object.hasOwn(res, "end")) res.end(data, "latin1")
  else res.end(data)
}

/** Cookies and `Vary` add to what middleware has set; other headers replace it. */
export function setHeaders(res: ServerResponse, headers: SentHeaders): void {
  for (const [name, value] of headers) {
    const earlier = isAdditive(name) ? res.getHeader(name) : undefined
    res.setHeader(name, earlier === undefined ? value : [...new Set([earlier, value].flat().map(String))])
  }
}

/** Removes what a handler may have said of a body that will now never be sent. */
export function forgetBody(res: ServerResponse): void {
  for (const name of res.getHeaderNames()) if (describesBody(name)) res.removeHeader(name)
}

/** The body as a stream to pipe to `res`. When it fails, it cuts the connection. */
export function readableOf(body: StreamBody, res: ServerResponse): Readable {
  // Not imported, so that a bundle for browsers can hold this file.
  const stream = process.getBuiltinModule("node:stream")
  const readable = new stream.Readable({
    highWaterMark: 0,
    read: () => {
      body.next().then(
        (chunk) => readable.push(chunk),
        // The wait lets what was valid go out first.
        (error) => setImmediate(() => readable.destroy(error)),
      )
    },
    destroy: (error, done) => {
      body.release()
      if (error) cut(res, error)
      done(error)
    },
  })
  res.once("close", () => readable.destroy())
  if (body.isLive) {
    res.once("pipe", () => {
      // By itself `flushHeaders` writes them as UTF-8, and a write may be held back by compression.
      res.write(NOTHING)
      res.flushHeaders()
    })
  }
  return readable
}

/** HTTP/1.1 shows a fault by the missing last chunk, and HTTP/2 by the code of the reset. */
export function cut(res: ServerResponse, error: unknown): void {
  if (res.writableEnded) return
  res.destroy(res.req.httpVersionMajor >= 2 ? new Error("the response failed", { cause: error }) : undefined)
}
