import type { SchemaLibrary } from "../schema/library.ts"
import { Breach } from "./breach.ts"
import type { Api, Operation, Schema } from "./descriptor.ts"
import { asExposed, type Failure, type Phase, type RuntimeError } from "./errors.ts"
import type { Exchange } from "./exchange.ts"
import { type Limits, settleLimits } from "./limits.ts"
import { type CommonRouterOptions, forOperation, type OperationInfo } from "./options.ts"
import { type BodyReader, createBodyReader } from "./request/body.ts"
import { createParametersReader, type ParametersReader } from "./request/parameters.ts"
import { createResponder, SkipResponse } from "./response/respond.ts"
import { SourceFailure, type StreamBody } from "./response/stream.ts"
import { createReplyWriter, type Outgoing, type ReplyWriter } from "./response/writer.ts"
import type { RouteMatch } from "./routing/table.ts"
import { createGuard, type Guard, Refusal } from "./security/guard.ts"
import type { SecurityHandlers } from "./security/handlers.ts"
import { isThenable } from "./values.ts"

export type ErrorClass = new (failure: Failure) => RuntimeError

/** What the endpoints of one router share. */
interface Setting {
  readonly api: Api
  readonly implementation: object
  readonly errorClass: ErrorClass
  /** Undefined where security is external. */
  readonly security: SecurityHandlers | undefined
  readonly options: CommonRouterOptions<unknown>
}

interface Stages {
  readonly guard: Guard | undefined
  readonly readParameters: ParametersReader
  readonly readBody: BodyReader | undefined
  readonly respond: object
  readonly writeReply: ReplyWriter
}

/** Takes a request through the phases of one operation. */
export class Endpoint {
  readonly info: OperationInfo
  readonly #key: string
  readonly #operation: Operation
  readonly #setting: Setting
  readonly #limits: Limits
  #stages: Stages | undefined

  constructor(key: string, operation: Operation, setting: Setting) {
    const { operationId = key, method, path, tags = [] } = operation
    this.info = { operationId, method, path, tags }
    this.#key = key
    this.#operation = operation
    this.#setting = setting
    this.#limits = settleLimits(forOperation(setting.options.limits, this.info))
  }

  /** Resolves to what to send, or to undefined where the handler answers by itself. */
  async serve({ values }: RouteMatch, exchange: Exchange): Promise<Outgoing | undefined> {
    let phase: Phase = "request_handler"
    try {
      const { guard, readParameters, readBody, respond, writeReply } = this.#stages ?? this.#prepare()

      phase = "request_security"
      const security = guard === undefined ? {} : await guard(exchange)

      phase = "request_validation"
      const input = readParameters(exchange.req, values, security)
      if (readBody !== undefined) await readBody(exchange, input)

      phase = "request_handler"
      const { implementation } = this.#setting
      const handler = Reflect.get(implementation, this.#key)
      let result = handler.call(implementation, input, respond, ...exchange.native)
      if (isThenable(result)) result = await result
      if (result === SkipResponse) return undefined

      phase = "response_validation"
      const outgoing = writeReply(result, exchange)
      if (outgoing.body?.kind === "stream") await this.#start(outgoing.body, exchange)
      return outgoing
    } catch (error) {
      throw this.fail(phase, error)
    } finally {
      exchange.handled()
    }
  }

  /** The framework's error for whatever was thrown in `phase`. */
  fail(phase: Phase, thrown: unknown): RuntimeError {
    if (thrown instanceof SourceFailure) return this.fail("request_handler", thrown.cause)
    const { operationId } = this.info
    return new this.#setting.errorClass({ operationId, ...describe(phase, thrown, operationId) })
  }

  #start(body: StreamBody, { res }: Exchange): Promise<void> {
    return body.start(res, (error) => this.fail("response_validation", error))
  }

  #prepare(): Stages {
    const { api, security, options } = this.#setting
    const { uploads, unknownQuery } = options
    const validateResponses = options.validateResponses !== false
    // The generator pairs the library with schemas of its own kind.
    const tools = {
      library: api.schemaLibrary as SchemaLibrary<Schema>,
      limits: this.#limits,
      uploads,
      unknownQuery,
    }
    const { path, security: requirements = [] } = this.#operation
    const contract = this.#operation.contract()
    const schemes = api.securitySchemes ?? {}
    this.#stages = {
      guard: security && requirements.length > 0 ? createGuard(requirements, schemes, security) : undefined,
      readParameters: createParametersReader(contract, path, schemes, tools),
      readBody: contract.body && createBodyReader(contract.body, tools),
      respond: createResponder(Object.keys(contract.responses ?? { default: {} })),
      writeReply: createReplyWriter(contract.responses, validateResponses, tools),
    }
    return this.#stages
  }
}

function describe(phase: Phase, thrown: unknown, operationId: string): Omit<Failure, "operationId"> {
  if (thrown instanceof Refusal || thrown instanceof Breach) {
    const cause = thrown.cause ?? thrown
    const issues = thrown instanceof Breach ? thrown.issues : []
    return phase === "response_validation"
      ? {
          phase,
          cause,
          issues,
          status: 500,
          message: `Invalid response from ${operationId}: ${thrown.message}`,
        }
      : { phase, cause, issues, status: thrown.status, headers: thrown.headers, message: thrown.message }
  }
  // Only a breach is the client's fault, and users' error middleware may go by the phase alone.
  const blamed = phase === "request_validation" ? "request_handler" : phase
  const reason = thrown instanceof Error ? `: ${thrown.message}` : ""
  return {
    phase: blamed,
    cause: thrown,
    status: 500,
    message: `${operationId} failed${reason}`,
    ...asExposed(thrown),
  }
}
