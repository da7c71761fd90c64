import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http"
import type { Http2Stream } from "node:http2"
import type { PeerCertificate, TLSSocket } from "node:tls"
import { type BodyState, cutOff, Exchange, type Parsed, type TakeChunk } from "../exchange.ts"
import { isThenable } from "../values.ts"
import { Shutdown } from "./shutdown.ts"

/** What timeout middleware answers with. */
const TIMEOUT_STATUSES = [408, 503, 504]

/** Node's `req` and `res`, of HTTP/1 or of HTTP/2's compatibility API. */
export class NodeExchange extends Exchange {
  protected readonly req: IncomingMessage
  protected readonly res: ServerResponse
  readonly native: readonly unknown[]
  readonly parsed: Parsed
  // These two are kept, since Express changes the prototype of `req`, which makes each look-up on it slow.
  readonly method: string
  readonly #headers: IncomingHttpHeaders

  constructor(req: IncomingMessage, res: ServerResponse, native: readonly unknown[], parsed: object = req) {
    super()
    this.req = req
    this.res = res
    this.native = native
    this.parsed = parsed
    this.method = req.method ?? "GET"
    this.#headers = req.headers
  }

  get target(): string {
    return this.req.url ?? "/"
  }

  header(name: string): string | undefined {
    const value = this.#headers[name]
    return typeof value === "string" ? value : Array.isArray(value) ? value.join(", ") : undefined
  }

  peerCertificate(): PeerCertificate | undefined {
    return verifiedCertificateOf(this.req)
  }

  responseHeader(name: string): string | undefined {
    return this.res.getHeader(name)?.toString()
  }

  isAnswered(): boolean {
    return this.res.headersSent
  }

  isTimedOut(): boolean {
    return this.res.headersSent && TIMEOUT_STATUSES.includes(this.res.statusCode)
  }

  onShutdown(listener: () => void): void {
    Shutdown.of(this.req.socket)?.tell(this, listener)
  }

  protected watchClose(): void {
    const { req, res } = this
    const stream = http2StreamOf(req)
    // A pipelined response that is waiting for its turn is not told that the connection has gone.
    const queuedOn = stream || res.socket || res.writableEnded ? undefined : req.socket
    const tell = () => {
      res.off("close", tell).off("finish", tell)
      queuedOn?.off("close", tell)
      this.close(stream ? !stream.aborted : res.writableEnded)
    }
    if (stream ? stream.destroyed : res.destroyed || res.writableFinished || queuedOn?.destroyed) tell()
    else {
      res.on("close", tell).on("finish", tell)
      queuedOn?.on("close", tell)
    }
  }

  protected sentBodyState(): BodyState {
    const { req } = this
    const length = this.#headers["content-length"]
    const mayHaveBody =
      length === undefined
        ? this.#headers["transfer-encoding"] !== undefined || req.httpVersionMajor >= 2
        : Number(length) > 0
    if (!mayHaveBody) return "absent"
    if (req.readableDidRead) return "taken"
    if (!req.readableEnded || isCutOff(req)) return "unread"
    return length === undefined ? "absent" : "taken"
  }

  /** Node hands over a short body right after the headers, and runs the microtasks then. */
  override isBodyNear(): boolean {
    return this.req.readableLength === 0
  }

  protected shortSentBody(limit: number): Buffer | undefined {
    const { req } = this
    const length = req.readableLength
    const isWhole = length > 0 && length <= limit && this.#headers["content-length"] === `${length}`
    const isUntouched =
      isWhole && req.readableFlowing === null && !req.readableDidRead && !req.readableEncoding
    if (!isUntouched || this.#headers["transfer-encoding"] !== undefined || req.destroyed || isCutOff(req))
      return undefined
    const bytes: Buffer = req.read()
    // It ends and closes only when it is read on.
    req.resume()
    return bytes
  }

  protected readSentBody(take: TakeChunk): Promise<void> {
    const { req } = this
    return new Promise((resolve, reject) => {
      let waiting: PromiseLike<unknown> | undefined
      const fail = (error: unknown) => {
        req.off("data", onData).resume()
        reject(error)
      }
      const onData = (chunk: Buffer | string) => {
        try {
          const taken = take(
            typeof chunk === "string" ? Buffer.from(chunk, req.readableEncoding ?? "utf8") : chunk,
          )
          if (!isThenable(taken)) return
          req.pause()
          waiting = taken
          taken.then(() => req.resume(), fail)
        } catch (error) {
          fail(error)
        }
      }
      const onEnd = () => {
        // Node removes it in a slower way.
        req.off("data", onData)
        if (isCutOff(req)) fail(cutOff())
        else if (waiting) waiting.then(() => resolve(), reject)
        else resolve()
      }
      if (req.destroyed || isCutOff(req)) return fail(cutOff())
      req.on("close", () => req.readableEnded || fail(cutOff()))
      req.on("data", onData).on("end", onEnd).resume()
    })
  }
}

function verifiedCertificateOf(req: IncomingMessage): PeerCertificate | undefined {
  // Any other socket has no `authorized`. Importing the class to ask would load all of TLS.
  const socket = req.socket as TLSSocket | undefined
  const certificate = socket?.authorized ? socket.getPeerCertificate() : undefined
  return certificate?.raw ? certificate : undefined
}

function http2StreamOf(req: IncomingMessage): Http2Stream | undefined {
  return req.httpVersionMajor >= 2 ? Reflect.get(req, "stream") : undefined
}

/** Over HTTP/2 a request that the client has reset ends as if it were whole. */
function isCutOff(req: IncomingMessage): boolean {
  return http2StreamOf(req)?.aborted === true
}
