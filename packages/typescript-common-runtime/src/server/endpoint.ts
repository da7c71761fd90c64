import type { SchemaLibrary } from "../schema/library.ts"
import type { Breach } from "./breach.ts"
import type { Api, Operation, Schema } from "./descriptor.ts"
import type { Failure, Phase, RuntimeError } from "./errors.ts"
import type { Exchange } from "./exchange.ts"
import { failureOf } from "./failure.ts"
import { type Limits, settleLimits } from "./limits.ts"
import { type CommonRouterOptions, forOperation, keepAliveOf, type OperationInfo } from "./options.ts"
import { type BodyReader, createBodyReader } from "./request/body.ts"
import { createParametersReader, type ParametersReader } from "./request/parameters.ts"
import type { Outgoing, StreamBody } from "./response/outgoing.ts"
import { createResponder, type ResponderClass, SkipResponse } from "./response/respond.ts"
import { isRepresentation, selectPart, withEtag } from "./response/select.ts"
import { discard } from "./response/sources.ts"
import { openStream, type UnreadBody } from "./response/stream.ts"
import { createReplyWriter, type ReplyWriter } from "./response/writer.ts"
import type { RouteMatch } from "./routing/table.ts"
import { createGuard, type Guard } from "./security/guard.ts"
import type { SecurityHandlers } from "./security/handlers.ts"
import { createRawBodyReader } from "./security/raw-body.ts"
import type { Tools } from "./tools.ts"
import { exchangeOf, type NodeReply, type NodeRequest, replyOf } from "./transport/node-plain.ts"
import { isThenable, notify } from "./values.ts"

export type ErrorClass = new (failure: Failure) => RuntimeError

type Handler = (...args: unknown[]) => unknown

/** What the endpoints of one router share. */
interface RouterContext {
  readonly api: Api
  readonly implementation: Readonly<Record<string, unknown>>
  readonly errorClass: ErrorClass
  /** Undefined where security is external. */
  readonly security: SecurityHandlers | undefined
  readonly options: CommonRouterOptions<unknown>
  readonly keepsJson: boolean
}

interface Stages {
  readonly guard: Guard | undefined
  readonly readParameters: ParametersReader
  readonly readBody: BodyReader | undefined
  readonly Responder: ResponderClass
  readonly writeReply: ReplyWriter
}

/** Takes a request through the phases of one operation. */
export class Endpoint {
  readonly info: OperationInfo
  readonly #key: string
  readonly #operation: Operation
  readonly #router: RouterContext
  readonly #limits: Limits
  #stages: Stages | undefined

  constructor(key: string, operation: Operation, router: RouterContext) {
    const { operationId = key, method, path, tags = [] } = operation
    this.info = { operationId, method, path, tags }
    this.#key = key
    this.#operation = operation
    this.#router = router
    this.#limits = settleLimits(forOperation(router.options.limits, this.info))
  }

  /**
   * Resolves to what `send` makes of the reply, which is undefined where the handler answers by itself.
   * An error from `send` counts as an invalid reply. Every error goes to `recover`. Both are callbacks, since
   * `then` and `catch` would add a promise to each request.
   */
  async answer<Sent>(
    { values }: RouteMatch,
    exchange: Exchange,
    send: (outgoing: Outgoing | undefined) => Sent,
    recover?: (error: RuntimeError) => Sent,
  ): Promise<Sent> {
    let phase: Phase = "request_handler"
    try {
      const { guard, readParameters, readBody, Responder, writeReply } = this.#stages ?? this.#prepare()

      phase = "request_security"
      const security = guard === undefined ? {} : await guard(exchange)

      phase = "request_validation"
      const input = readParameters(exchange, values, security)
      if (readBody !== undefined) {
        if (exchange.isBodyNear()) await undefined
        const reading = readBody(exchange, input)
        if (reading !== undefined) await reading
      }

      phase = "request_handler"
      const { implementation, options } = this.#router
      const handler = implementation[this.#key] as Handler
      let result = handler.call(implementation, input, new Responder(exchange), ...exchange.native)
      if (isThenable(result)) result = await result
      if (result === SkipResponse) return send(undefined)

      phase = "response_validation"
      let written = writeReply(result, exchange)
      if (isRepresentation(written, exchange)) {
        // What is judged from here on is the request's conditions and range.
        phase = "request_validation"
        if (options.etag) written = await withEtag(written, exchange)
        written = selectPart(written, exchange)
      }

      phase = "response_validation"
      const { status, headers, body } = written
      return send({
        status,
        headers,
        body: body?.kind === "unread" ? await this.#open(body, exchange) : body,
      })
    } catch (thrown) {
      // A reply that comes too late, or a handler that has stopped as it was told to, is no fault.
      if ((phase === "response_validation" || exchange.isAbort(thrown)) && exchange.isTimedOut())
        return send(undefined)
      const error = this.fail(phase, thrown, exchange)
      if (recover === undefined) throw error
      return recover(error)
    } finally {
      exchange.handled()
    }
  }

  /** As `answer`, for an adapter that has Node's `req` and `res` and no exchange of its own. */
  serve(match: RouteMatch, request: NodeRequest): Promise<NodeReply | undefined> {
    return this.answer(match, exchangeOf(request), (outgoing) => outgoing && replyOf(outgoing, request))
  }

  /** The framework's error for whatever was thrown in `phase`. */
  fail(phase: Phase, thrown: unknown, exchange?: Exchange): RuntimeError {
    const failure = failureOf(phase, thrown, this.info.operationId)
    const isAbort = exchange?.isAbort(failure.cause)
    return new this.#router.errorClass(
      exchange && isAbort ? { ...failure, status: exchange.abortStatus() } : failure,
    )
  }

  #open(body: UnreadBody, exchange: Exchange): Promise<StreamBody> | undefined {
    if (exchange.method === "HEAD") return void discard(body.source)
    const toError = (fault: unknown) => this.fail("response_validation", fault, exchange)
    return openStream(body, { exchange, keepAlive: keepAliveOf(this.#router.options), toError })
  }

  #prepare(): Stages {
    const { api, security, options, keepsJson } = this.#router
    const { uploads, unknownQuery, validateResponses } = options
    // The generator pairs the library with schemas of its own kind.
    const library = api.schemaLibrary as SchemaLibrary<Schema>
    const tools: Tools = {
      library,
      limits: this.#limits,
      uploads,
      unknownQuery,
      mapsTypes: api.mapsTypes,
      mode: { rechecks: api.rechecksRequests },
    }
    const { path, security: requirements = [] } = this.#operation
    const contract = this.#operation.contract()
    const schemes = api.securitySchemes ?? {}
    const isGuarded = security !== undefined && requirements.length > 0
    this.#stages = {
      guard: isGuarded
        ? createGuard(requirements, schemes, security, createRawBodyReader(contract.body, tools))
        : undefined,
      readParameters: createParametersReader(contract, path, schemes, tools),
      readBody: contract.body && createBodyReader(contract.body, tools),
      Responder: createResponder(Object.keys(contract.responses ?? { default: {} })),
      writeReply: createReplyWriter(
        contract.responses,
        { validate: validateResponses !== false, keepsJson },
        this.#forReplies(tools),
      ),
    }
    return this.#stages
  }

  #forReplies(tools: Tools): Tools {
    const { api, options } = this.#router
    const { validateResponses, onInvalidResponse = (error) => console.error(error) } = options
    const lenient = validateResponses === "report"
    const trusting = validateResponses === false && api.mapsTypes
    const report = (breach: Breach) =>
      notify(() => onInvalidResponse(this.fail("response_validation", breach)))
    return {
      ...tools,
      mode: { outgoing: true, omitsNulls: api.omitsNulls, lenient, trusting },
      report: lenient ? report : undefined,
    }
  }
}
