import type { IncomingMessage, ServerResponse } from "node:http"
import type { PeerCertificate } from "node:tls"
import { Buffers } from "../buffers.ts"
import {
  type BodyState,
  cutOff,
  Exchange,
  type Parsed,
  passOn,
  rejectAsCutOff,
  type TakeChunk,
} from "../exchange.ts"
import { tooLarge } from "../request/body/bytes.ts"
import { NodeExchange } from "./node-exchange.ts"
import { cut } from "./node-reply.ts"

/** Node's request and response, where the web's stand for them. They know the connection and the server. */
export interface NodeBindings {
  readonly incoming: IncomingMessage
  readonly outgoing: ServerResponse
}

/** Every host reads a body faster at once than as a stream. */
const LONGEST_READ_AT_ONCE = 256 * 1024

const NOTHING: Parsed = {}

/** The web's `Request`. It has to be closed, as `webBodyOf` does, however it is answered. */
export class WebExchange extends Exchange {
  readonly native: readonly unknown[]
  readonly parsed: Parsed = NOTHING
  readonly #request: Request
  readonly #bindings: NodeBindings | undefined
  #nodeExchange: NodeExchange | undefined

  constructor(request: Request, native: readonly unknown[] = [request], node?: NodeBindings) {
    super()
    this.#request = request
    this.#bindings = node
    this.native = native
  }

  /** The length that the protocol holds the body to, if any. */
  protected get sentLength(): number | undefined {
    const { headers } = this.#request
    const length = headers.get("content-length")
    return length === null || headers.has("transfer-encoding") ? undefined : Number(length)
  }

  get #node(): NodeExchange | undefined {
    const node = this.#bindings
    this.#nodeExchange ??= node && new NodeExchange(node.incoming, node.outgoing, this.native)
    return this.#nodeExchange
  }

  get method(): string {
    return this.#request.method
  }

  get target(): string {
    return this.#request.url
  }

  header(name: string): string | undefined {
    return this.#request.headers.get(name) ?? undefined
  }

  peerCertificate(): PeerCertificate | undefined {
    return this.#node?.peerCertificate()
  }

  responseHeader(_name: string): string | undefined {
    return undefined
  }

  isAnswered(): boolean {
    return this.#bindings?.outgoing.headersSent ?? false
  }

  isTimedOut(): boolean {
    return this.#node?.isTimedOut() ?? false
  }

  onShutdown(listener: () => void): void {
    this.#node?.onShutdown(listener)
  }

  /** Cuts the connection, or returns false where only the host can. */
  cut(error: unknown): boolean {
    if (this.#bindings) cut(this.#bindings.outgoing, error)
    return this.#bindings !== undefined
  }

  protected watchClose(): void {
    if (this.#node) this.#node.onClose((isComplete) => this.close(isComplete))
    else if (this.#request.signal.aborted) this.close(false)
    else this.#request.signal.addEventListener("abort", () => this.close(false))
  }

  protected sentBodyState(): BodyState {
    const request = this.#request
    const length = this.sentLength
    if (length === 0 || request.method === "GET" || request.method === "HEAD") return "absent"
    if (request.bodyUsed) return "taken"
    // On Node, asking for `body` builds a stream that a short body does not need.
    return length !== undefined || request.body !== null ? "unread" : "absent"
  }

  protected shortSentBody(limit: number): Promise<Buffer> | undefined {
    const { method, bodyUsed } = this.#request
    const length = bodyUsed || method === "GET" || method === "HEAD" ? undefined : this.sentLength
    return length && length <= Math.min(limit, LONGEST_READ_AT_ONCE)
      ? this.#readWhole(length, limit)
      : undefined
  }

  /** Only a protocol holds a body to its declared length, and a `Request` can be made without one. */
  #readWhole(length: number, limit = Number.POSITIVE_INFINITY): Promise<Buffer> {
    return this.readAtOnce().then((bytes) => {
      if (bytes.byteLength > limit) throw tooLarge(limit)
      return bytes.byteLength < length ? rejectAsCutOff() : Buffers.from(bytes)
    }, rejectAsCutOff)
  }

  protected readSentBody(take: TakeChunk): Promise<void> {
    const length = this.sentLength
    if (length !== undefined && length <= LONGEST_READ_AT_ONCE)
      return this.#readWhole(length).then(take) as Promise<void>
    const { body } = this.#request
    return body === null ? Promise.resolve() : this.#readStream(body.getReader(), take)
  }

  protected readAtOnce(): Promise<ArrayBuffer> {
    return this.#request.arrayBuffer()
  }

  async #readStream(reader: ReadableStreamDefaultReader<Uint8Array>, take: TakeChunk): Promise<void> {
    try {
      await passOn(() => reader.read(), take)
    } catch (error) {
      // Cancelling would close the connection before the answer. Hosts other than Node get rid of what is unread.
      if (this.#bindings)
        passOn(
          () => reader.read(),
          () => {},
        ).catch(() => {})
      else reader.releaseLock()
      throw error
    }
    // Over HTTP/2 a request that the client has reset ends as if it were whole.
    if (this.#bindings?.incoming.aborted) throw cutOff()
  }
}
