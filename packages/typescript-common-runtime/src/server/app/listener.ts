import type { IncomingMessage, RequestListener, ServerResponse } from "node:http"
import type { Api } from "../descriptor.ts"
import { RuntimeError } from "../errors.ts"
import type { CommonRouterOptions } from "../options.ts"
import type { Outgoing } from "../response/outgoing.ts"
import { createDispatcher } from "../routing/dispatcher.ts"
import { pathBelow } from "../routing/mounts.ts"
import { pathOf } from "../routing/paths.ts"
import { decodeLiteral } from "../routing/segment.ts"
import { NodeExchange } from "../transport/node-exchange.ts"
import { cut, forgetBody, sendReply } from "../transport/node-reply.ts"
import { createAnswers, createDocsAnswers } from "./answers.ts"
import { type CommonAppOptions, type ErrorOptions, settleBasePath } from "./options.ts"

export type ListenerOptions = Omit<CommonRouterOptions<never>, "middleware"> &
  CommonAppOptions<IncomingMessage>

/** Serves an API on node:http with no framework. Handlers are `(input, respond, req, res)`. */
export function createRequestListener(
  api: Api,
  implementation: object,
  options: ListenerOptions = {},
): RequestListener {
  const dispatcher = createDispatcher(api, implementation, options, RuntimeError)
  const prefix = settleBasePath(options.basePath).split("/").slice(1).map(decodeLiteral)
  const docs = createDocsAnswers(options)
  const answers = createNodeAnswers(options)

  const serve = async (exchange: NodeExchange, req: IncomingMessage, res: ServerResponse) => {
    const { method } = exchange
    const path = pathOf(exchange.target)
    const within = pathBelow(prefix, path) ?? ""
    const match = dispatcher.find(method, within)
    const reply = match ? match.target.endpoint.answer(match, exchange, (it) => it) : docs?.(method, path)
    if (reply === undefined) return answers.sendUnserved(dispatcher.methodsAt(within), req, res)
    const outgoing = await reply
    if (outgoing !== undefined) sendReply(res, outgoing, (error) => answers.sendError(error, req, res))
  }

  return (req, res) => {
    serve(new NodeExchange(req, res, [req, res]), req, res).catch((error) =>
      answers.sendError(error, req, res),
    )
  }
}

/** Sends an app's answers on Node's response. If that has already begun, the connection is cut instead. */
export interface NodeAnswers<Request> {
  sendError(thrown: unknown, req: Request, res: ServerResponse): void
  sendUnserved(allowed: readonly string[], req: Request, res: ServerResponse): void
}

export function createNodeAnswers<Request extends IncomingMessage>(
  options: ErrorOptions<Request>,
): NodeAnswers<Request> {
  const answers = createAnswers(options)
  const send = (res: ServerResponse, answer: () => Outgoing) => {
    try {
      const outgoing = answer()
      // `onError` may have answered by itself.
      if (res.headersSent) return
      forgetBody(res)
      sendReply(res, outgoing, () => {})
    } catch (error) {
      // Nothing is left that could catch it.
      console.error(error)
      cut(res, error)
    }
  }
  return {
    sendError(thrown, req, res) {
      if (!res.headersSent) return send(res, () => answers.toError(thrown, req, res))
      answers.report(thrown, req, res)
      cut(res, thrown)
    },
    sendUnserved(allowed, req, res) {
      if (!res.headersSent) send(res, () => answers.toUnserved(req.method ?? "", allowed, req))
    },
  }
}
