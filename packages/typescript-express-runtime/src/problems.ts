import {
  allowedMethodsOf,
  createNodeAnswers,
  type ErrorOptions,
  warnOfUnknownOptions,
} from "@routewright/typescript-common-runtime/server"
import type { ErrorRequestHandler, Request, RequestHandler } from "express"

export type ProblemOptions = ErrorOptions<Request>

/** Answers 404, 405 and errors as problem+json, in an app of your own. Mount it last. */
export function answerProblems(options: ProblemOptions = {}): [RequestHandler, ErrorRequestHandler] {
  warnOfUnknownOptions("answerProblems", options)
  const answers = createNodeAnswers(options)
  return [
    (req, res) => answers.sendUnserved(allowedMethodsOf(req), req, res),
    (error, req, res, _next) => answers.sendError(error, req, res),
  ]
}
