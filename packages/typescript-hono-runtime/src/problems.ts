import {
  type Answers,
  allowedMethodsOf,
  type CheckedReply,
  createAnswers,
  describesBody,
  type ErrorOptions,
  HttpError,
  warnOfUnknownOptions,
} from "@routewright/typescript-common-runtime/server"
import type { Context, Env, ErrorHandler, NotFoundHandler } from "hono"
import { exceptionOf } from "./exceptions.ts"
import { bindingsOf, preparedHeadersOf } from "./exchange.ts"
import { responseOf } from "./send.ts"

export type ProblemOptions<E extends Env = Env> = ErrorOptions<Context<E>>

export interface ProblemHandlers<E extends Env = Env> {
  readonly onError: ErrorHandler<E>
  readonly notFound: NotFoundHandler<E>
}

/** A registered symbol, so that an app also works with the routers of another copy of this runtime. */
const ANSWERS = Symbol.for("routewright.answers")

/** Answers 404, 405 and errors as problem+json. Give the two handlers to `onError` and `notFound` of your app. */
export function answerProblems<E extends Env = Env>(options: ProblemOptions<E> = {}): ProblemHandlers<E> {
  warnOfUnknownOptions("answerProblems", options)
  return problemHandlersOf(createAnswers(options))
}

export function problemHandlersOf<E extends Env>(answers: Answers<Context<E>>): ProblemHandlers<E> {
  return {
    onError(thrown, c) {
      const exception = exceptionOf(thrown)
      const own = (exception ?? exceptionOf(thrown.cause))?.res
      if (own && own.status < 400) return c.newResponse(own.body, own)
      const error = exception
        ? new HttpError(exception.status, exception.message || undefined, { cause: exception })
        : thrown
      const answer = answers.toError(error, c, bindingsOf(c)?.outgoing)
      return own ? c.newResponse(own.body, own) : send(answer, c)
    },
    notFound: (c) => send(answers.toUnserved(c.req.method, allowedMethodsOf(c), c), c),
  }
}

/** Sets who is told of this request's errors after its response has begun. */
export function reportTo<E extends Env>(answers: Answers<Context<E>>, c: Context<E>): void {
  Reflect.set(c, ANSWERS, answers)
}

export function report(error: unknown, c: Context): void {
  const answers: Answers<Context> = Reflect.get(c, ANSWERS) ?? createAnswers({})
  answers.report(error, c)
}

function send(answer: CheckedReply, c: Context): Response {
  for (const name of [...preparedHeadersOf(c).keys()]) if (describesBody(name)) c.header(name, undefined)
  return responseOf(answer, c)
}
