import type { Layer } from "@koa/router"
import {
  type Answers,
  type CheckedReply,
  createAnswers,
  cut,
  type ErrorOptions,
  forgetBody,
  warnOfUnknownOptions,
} from "@routewright/typescript-common-runtime/server"
import type { Context, Middleware } from "koa"
import { send } from "./send.ts"

export type ProblemOptions = ErrorOptions<Context>

/** Answers 404, 405 and errors as problem+json, in an app of your own. Mount it first. */
export function answerProblems(options: ProblemOptions = {}): Middleware {
  warnOfUnknownOptions("answerProblems", options)
  return createProblemsMiddleware(options)
}

export function createProblemsMiddleware(options: ProblemOptions): Middleware {
  const answers = answersFor(options)
  const answerUnserved = (ctx: Context) => {
    if (isUnanswered(ctx)) sendAnswer(answers.toUnserved(ctx.method, allowedMethodsOf(ctx), ctx), ctx)
  }
  const answerError = (error: unknown, ctx: Context) => {
    if (!ctx.headerSent) return sendAnswer(answers.toError(error, ctx, ctx.res), ctx)
    answers.report(error, ctx, ctx.res)
    cut(ctx.res, error)
  }
  return function answerProblems(ctx, next) {
    return next().then(
      () => answerUnserved(ctx),
      (error) => answerError(error, ctx),
    )
  }
}

export function answersFor(options: ProblemOptions): Answers<Context> {
  return createAnswers(options, (error, ctx) => ctx.app.emit("error", error, ctx))
}

export function isUnanswered(ctx: Context): boolean {
  return ctx.res.statusCode === 404 && ctx.body === undefined && ctx.respond !== false && !ctx.headerSent
}

/** The methods that the routers passed so far have for the request's path. */
export function allowedMethodsOf(ctx: Context): string[] {
  // @koa/router 13.0 adds the layers of each further router as a list.
  const matched: (Layer | Layer[])[] = ctx.matched ?? []
  return matched.flat().flatMap((layer) => layer.methods)
}

export function sendAnswer(answer: CheckedReply, ctx: Context): void {
  // `onError` may have answered by itself.
  if (ctx.headerSent) return
  forgetBody(ctx.res)
  ctx.respond = true
  send(answer, ctx)
}
