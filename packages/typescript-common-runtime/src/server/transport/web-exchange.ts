import type { IncomingMessage, ServerResponse } from "node:http"
import type { PeerCertificate } from "node:tls"
import { type BodyState, cutOff, Exchange, type Parsed, type TakeChunk } from "../exchange.ts"
import { bufferOf } from "../values.ts"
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
  /** The length that the protocol holds the body to, if any. */
  protected readonly sentLength: number | undefined
  readonly #node: NodeExchange | undefined

  constructor(request: Request, native: readonly unknown[] = [request], node?: NodeBindings) {
    super()
    this.#request = request
    this.#bindings = node
    this.#node = node && new NodeExchange(node.incoming, node.outgoing, native)
    this.native = native
    const length = request.headers.get("content-length")
    this.sentLength = length === null || request.headers.has("transfer-encoding") ? undefined : Number(length)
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
    return this.#node?.isAnswered() ?? false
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

  protected readSentBody(take: TakeChunk): Promise<void> {
    const length = this.sentLength
    if (length !== undefined && length <= LONGEST_READ_AT_ONCE) {
      const takeWhole = (bytes: ArrayBuffer) =>
        bytes.byteLength < length ? rejectAsCutOff() : take(Buffer.from(bytes))
      return this.readAtOnce().then(takeWhole, rejectAsCutOff) as Promise<void>
    }
    const { body } = this.#request
    return body === null ? Promise.resolve() : this.#readStream(body.getReader(), take)
  }

  protected readAtOnce(): Promise<ArrayBuffer> {
    return this.#request.arrayBuffer()
  }

  async #readStream(reader: ReadableStreamDefaultReader<Uint8Array>, take: TakeChunk): Promise<void> {
    try {
      for (;;) {
        const { done, value } = await reader.read().catch(rejectAsCutOff)
        if (done) break
        await take(bufferOf(value))
      }
    } finally {
      // Cancelling would close the connection before the answer. The host gets rid of what is unread.
      reader.releaseLock()
    }
    // Over HTTP/2 a request that the client has reset ends as if it were whole.
    if (this.#bindings?.incoming.aborted) throw cutOff()
  }
}

function rejectAsCutOff(cause?: unknown): never {
  throw cutOff(cause)
}
