import {
  type Answers,
  type CheckedReply,
  createAnswers,
  cut,
  describesBody,
  type ErrorOptions,
  isUnknownPath,
  warnOfUnknownOptions,
} from "@routewright/typescript-common-runtime/server"
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify"
import { allowedMethodsOf, redirectFor } from "./mounted.ts"
import { payloadOf } from "./send.ts"

export type ProblemOptions = ErrorOptions<FastifyRequest>

/** A registered symbol, so that the routers of another copy of this runtime find them too. */
const ANSWERS = Symbol.for("routewright.answers")

/** Answers 404, 405 and errors as problem+json, in an app of your own. Register it before the routers. */
export function answerProblems(options: ProblemOptions = {}): FastifyPluginAsync {
  warnOfUnknownOptions("answerProblems", options)
  const plugin: FastifyPluginAsync = async function answerProblems(app) {
    handleErrors(app, options)
    // A hook, so that a known path gets its answer also in an app that has a 404 handler of its own.
    app.addHook("preParsing", (request, reply, _payload, done) => {
      if (request.is404 && isKnownPath(request)) answerUnserved(request, reply)
      else done()
    })
    withoutParsers(app, (scope) => {
      try {
        // Given no handler, Fastify lets the app set its own later.
        Reflect.apply(scope.setNotFoundHandler, scope, [{ preHandler: answerUnserved }])
      } catch (error) {
        if (!String(error).includes("already set")) throw error
      }
    })
  }
  // This has a plugin change the instance that registers it.
  return Object.assign(plugin, { [Symbol.for("skip-override")]: true })
}

export function handleErrors(app: FastifyInstance, options: ProblemOptions): void {
  Reflect.set(app, ANSWERS, createAnswers(options, log))
  app.setErrorHandler(answerError)
}

/** For setting a 404 handler. Otherwise a malformed or large body would hide that nothing serves it. */
export function withoutParsers(app: FastifyInstance, setUp: (scope: FastifyInstance) => void): void {
  app.register(async function unserved(scope) {
    scope.removeAllContentTypeParsers()
    setUp(scope)
  })
}

/** Whether a request that nothing has served gets 405 or a redirect, and not 404. */
export function isKnownPath(request: FastifyRequest): boolean {
  return !isUnknownPath(request.method, allowedMethodsOf(request)) || redirectFor(request) !== undefined
}

export function answerError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  // Fastify's own refusals are meant for the client, though they do not say so.
  if (error instanceof Error && /^FST_/.test(Reflect.get(error, "code"))) Reflect.set(error, "expose", true)
  if (!reply.raw.headersSent) send(answersOf(request).toError(error, request, reply.raw), reply)
  else {
    report(error, request)
    cut(reply.raw, error)
  }
}

export function answerUnserved(request: FastifyRequest, reply: FastifyReply): void {
  send(
    redirectFor(request) ?? answersOf(request).toUnserved(request.method, allowedMethodsOf(request), request),
    reply,
  )
}

/** For an error that comes too late to be answered. */
export function report(error: unknown, request: FastifyRequest): void {
  answersOf(request).report(error, request)
}

function answersOf({ server }: FastifyRequest): Answers<FastifyRequest> {
  return Reflect.get(server, ANSWERS) ?? createAnswers({}, log)
}

/** An app without a logger has one that has no level, and drops everything. */
function log(error: Error, request: FastifyRequest): void {
  if (request.log.level === undefined) console.error(error)
  else request.log.error({ err: error }, error.message)
}

function send(answer: CheckedReply, reply: FastifyReply): void {
  // `onError` may have answered by itself.
  if (reply.sent || reply.raw.headersSent) return
  for (const name of Object.keys(reply.getHeaders())) if (describesBody(name)) reply.removeHeader(name)
  reply.send(payloadOf(answer, reply))
}
