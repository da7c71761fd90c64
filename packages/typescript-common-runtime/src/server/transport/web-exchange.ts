import type { IncomingMessage } from "node:http"
import type { PeerCertificate } from "node:tls"
import { type BodyState, cutOff, Exchange, type Parsed, type TakeChunk } from "../exchange.ts"
import { bufferOf } from "../values.ts"
import { verifiedCertificateOf } from "./node-exchange.ts"
import { Shutdown } from "./shutdown.ts"

export interface WebContext {
  readonly native?: readonly unknown[] | undefined
  readonly parsed?: Parsed | undefined
  /** Node's request, where the web's was made from one. It knows the peer's certificate, and the server. */
  readonly incoming?: IncomingMessage | undefined
  readonly responseHeader?: ((name: string) => string | null | undefined) | undefined
}

/** The web's `Request`. It has to be closed, as `responseOf` does, however it is answered. */
export class WebExchange extends Exchange {
  readonly native: readonly unknown[]
  readonly parsed: Parsed
  readonly #request: Request
  readonly #context: WebContext

  constructor(request: Request, context: WebContext = {}) {
    super()
    this.#request = request
    this.#context = context
    this.native = context.native ?? [request]
    this.parsed = context.parsed ?? {}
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
    const { incoming } = this.#context
    return incoming && verifiedCertificateOf(incoming)
  }

  responseHeader(name: string): string | undefined {
    return this.#context.responseHeader?.(name) ?? undefined
  }

  isAnswered(): boolean {
    return false
  }

  onShutdown(listener: () => void): void {
    Shutdown.of(this.#context.incoming?.socket)?.tell(this, listener)
  }

  protected watchClose(): void {
    const { signal } = this.#request
    if (signal.aborted) this.close(false)
    else signal.addEventListener("abort", () => this.close(false))
  }

  protected sentBodyState(): BodyState {
    if (this.header("content-length") === "0") return "absent"
    const request = this.#request
    return request.bodyUsed ? "taken" : request.body === null ? "absent" : "unread"
  }

  protected async readSentBody(take: TakeChunk): Promise<void> {
    const reader = this.#request.body?.getReader()
    if (reader === undefined) return
    for (;;) {
      const { done, value } = await reader.read().catch((cause) => Promise.reject(cutOff(cause)))
      if (done) return
      try {
        await take(bufferOf(value))
      } catch (error) {
        // Cancelling would close the connection before the answer. The host gets rid of what is unread.
        reader.releaseLock()
        throw error
      }
    }
  }
}
