import {
  type Answers,
  type CheckedReply,
  createAnswers,
  cut,
  describesBody,
  type ErrorOptions,
} from "@routewright/typescript-common-runtime/server"
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest, RouteHandler } from "fastify"
import { allowedMethodsOf } from "./routes.ts"
import { payloadOf } from "./send.ts"

export type ProblemOptions = ErrorOptions<FastifyRequest>

/** A registered symbol, so that the routers of another copy of this runtime find them too. */
const ANSWERS = Symbol.for("routewright.answers")

/** Answers 404, 405 and errors as problem+json, in an app of your own. Register it before the routers. */
export function answerProblems(options: ProblemOptions = {}): FastifyPluginAsync {
  const plugin: FastifyPluginAsync = async function answerProblems(app) {
    handleErrors(app, options)
    handleUnserved(app, answerUnserved)
  }
  // This has a plugin change the instance that registers it.
  return Object.assign(plugin, { [Symbol.for("skip-override")]: true })
}

export function handleErrors(app: FastifyInstance, options: ProblemOptions): void {
  Reflect.set(app, ANSWERS, createAnswers(options, log))
  app.setErrorHandler(answerError)
}

export function handleUnserved(app: FastifyInstance, handler: RouteHandler): void {
  app.register(async function unserved(scope) {
    // Otherwise a malformed or large body would hide that nothing serves it.
    scope.removeAllContentTypeParsers()
    scope.setNotFoundHandler(handler)
  })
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
  send(answersOf(request).toUnserved(request.method, allowedMethodsOf(request), request), reply)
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
