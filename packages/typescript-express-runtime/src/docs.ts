import {
  docsAnswersOf,
  type ServeDocsOptions,
  sendReply,
} from "@routewright/typescript-common-runtime/server"
import type { RequestHandler } from "express"

/** Serves the description and its reference page, in an app of your own. */
export function serveDocs(options: ServeDocsOptions): RequestHandler {
  const docs = docsAnswersOf(options)
  return function serveDocs(req, res, next) {
    const answer = docs(req.method, req.path)
    if (answer) answer.then((outgoing) => sendReply(res, outgoing, next)).catch(next)
    else next()
  }
}
