import type { Readable } from "node:stream"
import {
  type BodyState,
  NodeExchange,
  passOn,
  type TakeChunk,
} from "@routewright/typescript-common-runtime/server"
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify"

const PAYLOAD = Symbol("payload")

type WithPayload = FastifyRequest & { [PAYLOAD]: Readable | null }

/** Within `scope`, a body is left for the router to read: after security, and within its own limits. */
export function leaveBodiesUnread(scope: FastifyInstance): void {
  scope.decorateRequest(PAYLOAD, null)
  scope.removeAllContentTypeParsers()
  // Fastify remembers which types a regular expression has matched. "*" is for a body with no type.
  for (const types of [/^/, "*"]) {
    scope.addContentTypeParser(types, (request, payload, done) => {
      const carrier = request as WithPayload
      carrier[PAYLOAD] = payload
      done(null, request.body)
    })
  }
}

export class FastifyExchange extends NodeExchange {
  readonly #reply: FastifyReply
  /** The request itself, or what a `preParsing` hook has made of it. Null where Fastify expects no body. */
  readonly #payload: Readable | null

  constructor(request: FastifyRequest, reply: FastifyReply) {
    super(request.raw, reply.raw, [request, reply], request)
    this.#reply = reply
    this.#payload = (request as WithPayload)[PAYLOAD]
  }

  /** As for Fastify's own parsers, a hook's stream is the body itself, with no coding left and any length. */
  override header(name: string): string | undefined {
    const isOutdated =
      this.#replacement() !== null && (name === "content-encoding" || name === "content-length")
    return isOutdated ? undefined : super.header(name)
  }

  override responseHeader(name: string): string | undefined {
    return this.#reply.getHeader(name)?.toString()
  }

  override isAnswered(): boolean {
    return this.#reply.sent || super.isAnswered()
  }

  override isTimedOut(): boolean {
    return this.#timeoutError() !== undefined || super.isTimedOut()
  }

  override isAbort(error: unknown): boolean {
    const timeout = this.#timeoutError()
    const isTimeout =
      timeout !== undefined && error instanceof Error && [error, error.cause].includes(timeout)
    return isTimeout || super.isAbort(error)
  }

  protected override sentBodyState(): BodyState {
    const state = super.sentBodyState()
    // `inject` sends a stream with no header to announce it.
    const isUnannounced = state === "absent" && this.#payload && !this.req.headers["content-length"]
    return this.#replacement() || (isUnannounced && !this.req.readableEnded) ? "unread" : state
  }

  protected override shortSentBody(limit: number): Buffer | undefined {
    return this.#replacement() ? undefined : super.shortSentBody(limit)
  }

  protected override readSentBody(take: TakeChunk): Promise<void> {
    const stream = this.#replacement()
    return stream ? this.#readFrom(stream, take) : super.readSentBody(take)
  }

  /** With which `handlerTimeout` has aborted `request.signal`. Early versions of Fastify 5 have neither. */
  #timeoutError(): Error | undefined {
    const reason = this.#reply.request.signal?.reason
    return reason?.code === "FST_ERR_HANDLER_TIMEOUT" ? reason : undefined
  }

  #replacement(): Readable | null {
    return this.#payload === this.req ? null : this.#payload
  }

  async #readFrom(stream: Readable, take: TakeChunk): Promise<void> {
    // `pipe` does not pass on that the client has left.
    this.onClose((isComplete) => isComplete || stream.destroy())
    const chunks = stream[Symbol.asyncIterator]()
    try {
      await passOn(() => chunks.next(), take)
    } finally {
      this.req.unpipe().resume()
    }
  }
}
