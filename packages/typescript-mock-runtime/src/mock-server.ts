import {
  type AnsweredError,
  type Api,
  type CheckedReply,
  createDispatcher,
  type Exchange,
  type FullDispatcher,
  hasMethod,
  type Match,
  type Operation,
  type OperationInfo,
  pathBelow,
  pathOf,
  problemOfError,
  problemOfUnserved,
  RuntimeError,
} from "@routewright/typescript-common-runtime/server"
import { Declared, mapValues, withoutResponseSchemas } from "./declared.ts"
import { PreferenceError } from "./replies/preferences.ts"
import { refusalOf } from "./replies/refusal.ts"
import { type Decoded, type MockRequest, replyTo } from "./replies/reply.ts"
import type { Samples } from "./samples.ts"

export interface MockServerOptions {
  /** Handlers for any of the operations, by their keys. */
  readonly handlers?: object | undefined
  /** Handlers for any of the security schemes. The others take any credential. */
  readonly security?: object | "external" | undefined
  /** Called for every error of an operation, 4xx errors too. */
  readonly onError: (error: AnsweredError, request: MockRequest) => void
}

/** A generated server's routing, decoding and encoding, with samples for the handlers that it lacks. */
export class MockServer {
  readonly #api: Api
  readonly #samples: Samples
  readonly #onError: MockServerOptions["onError"]
  readonly #dispatcher: FullDispatcher<never>
  /** The base paths as segments, the longest first and the root last. */
  readonly #prefixes: readonly (readonly string[])[]
  /** Handler keys by method and path, since an `operationId` need not be unique. */
  readonly #keys = new Map<string, string>()
  readonly #declared = new Map<string, Declared>()

  constructor(api: Api, samples: Samples, { handlers = {}, security = {}, onError }: MockServerOptions) {
    this.#api = api
    this.#samples = samples
    this.#onError = onError
    this.#prefixes = [...samples.basePaths, ""]
      .map((path) => path.split("/").filter(Boolean))
      .sort((a, b) => b.length - a.length)
    for (const [key, operation] of Object.entries(api.operations).reverse())
      this.#keys.set(routeOf(operation), key)

    const operations = mapValues(api.operations, (operation, key) => ({
      ...withoutCertificates(operation, api),
      contract: () => {
        const { contract } = this.#declaredFor(key)
        return hasMethod(handlers, key) ? contract : withoutResponseSchemas(contract)
      },
    }))
    const implementation = mapValues(
      api.operations,
      (_, key) =>
        methodOf(handlers, key) ??
        ((input: Decoded, _respond: unknown, request: MockRequest) =>
          replyTo(input, request, this.#declaredFor(key), samples.servers)),
    )
    const guards =
      security === "external"
        ? security
        : mapValues(api.securitySchemes ?? {}, (_, name) => methodOf(security, name) ?? (() => true))
    this.#dispatcher = createDispatcher(
      { ...api, operations },
      implementation,
      { security: guards },
      RuntimeError,
    )
  }

  /** Undefined where no operation has the method and path. The exchange's `native` must be `[request]`. */
  answer(exchange: Exchange, request: MockRequest): Promise<CheckedReply> | undefined {
    const matches = this.#pathsOf(exchange).map((path) => this.#dispatcher.find(exchange.method, path))
    const match = matches.find((it) => it !== undefined)
    return match?.target.endpoint.answer(match, exchange, requireReply, (error) =>
      this.#refuse(error, match, request),
    )
  }

  /** 404, or 405 where the path has other methods. */
  answerUnserved(exchange: Exchange, request: MockRequest): CheckedReply {
    const allowed = this.#pathsOf(exchange).flatMap((path) => this.#dispatcher.methodsAt(path))
    const { body, headers } = problemOfUnserved(exchange.method, allowed)
    const { typicalOperation: key } = this.#samples
    return refusalOf(body, headers, request, key === undefined ? undefined : this.#declaredFor(key))
  }

  #refuse(error: RuntimeError, { target }: Match<never>, request: MockRequest): CheckedReply {
    this.#onError(error, request)
    const { body, headers } = problemOfError(error)
    // A real server keeps the cause of a 5xx to itself. A mock has nothing to hide.
    const problem = body.status >= 500 ? { ...body, detail: reasonOf(error) } : body
    const key =
      error.cause instanceof PreferenceError ? undefined : this.#keys.get(routeOf(target.endpoint.info))
    return refusalOf(problem, headers, request, key === undefined ? undefined : this.#declaredFor(key))
  }

  #pathsOf({ target }: Exchange): string[] {
    return this.#prefixes.flatMap((prefix) => pathBelow(prefix, pathOf(target)) ?? [])
  }

  #declaredFor(key: string): Declared {
    const declared =
      this.#declared.get(key) ??
      new Declared(
        this.#api,
        this.#api.operations[key]?.contract() ?? {},
        this.#samples.operations[key]?.() ?? {},
      )
    this.#declared.set(key, declared)
    return declared
  }
}

/** Why a request has failed, in one sentence. */
export function reasonOf({ phase, cause, message }: AnsweredError): string {
  return phase === "request_handler" && cause instanceof Error ? cause.message : message
}

function routeOf({ method, path }: Operation | OperationInfo): string {
  return `${method} ${path}`
}

function methodOf(owner: object, name: string): unknown {
  return hasMethod(owner, name) ? Reflect.get(owner, name).bind(owner) : undefined
}

/** No certificate can be shown to a mock, so `mutualTLS` counts as met. */
function withoutCertificates(operation: Operation, { securitySchemes = {} }: Api): Operation {
  const security = (operation.security ?? []).map((requirement) =>
    Object.fromEntries(
      Object.entries(requirement).filter(([name]) => securitySchemes[name]?.type !== "mutualTLS"),
    ),
  )
  return { ...operation, security }
}

function requireReply(reply: CheckedReply | undefined): CheckedReply {
  if (reply === undefined)
    throw new TypeError("it returned SkipResponse, but a mock has no other way to answer")
  return reply
}
