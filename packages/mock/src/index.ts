import type { IncomingMessage, RequestListener, ServerResponse } from "node:http"
import type { Input } from "@routewright/core"
import {
  type AnsweredError,
  createRequestListener,
  type FormattedError,
  PROBLEM_JSON,
  type ProblemDetails,
} from "@routewright/typescript-common-runtime/server"
import { Values, type ValuesOptions } from "@routewright/values"
import { apiOf, loadCodecs } from "./api.ts"
import { allowAnyOrigin, expose } from "./cors.ts"
import { logWhenDone } from "./log.ts"
import { ReferencePage } from "./page.ts"
import { replyTo } from "./replies.ts"

export { listen } from "@routewright/typescript-common-runtime/server"

export interface MockOptions extends Omit<ValuesOptions, "side"> {
  /** Gets a line for each request. */
  readonly log?: ((line: string) => void) | undefined
  /** Gives the description as one document, for the reference page. There is no page without it. */
  readonly loadDocument?: (() => Promise<object | undefined>) | undefined
}

/** The real runtime with made-up handlers. */
export async function createMock(input: Input, options: MockOptions = {}): Promise<RequestListener> {
  const { log, loadDocument, ...reading } = options
  const codecOf = await loadCodecs(input)
  const api = apiOf(input, reading, codecOf)
  const sources = { values: new Values({ ...reading, side: "response" }), codecOf }
  const handlers = input.operations.map(
    (operation) => (_input: unknown, _respond: unknown, req: IncomingMessage, res: ServerResponse) => {
      const reply = replyTo(operation, sources, req, res)
      expose(res, Object.keys(reply.headers ?? {}))
      return reply
    },
  )
  const page = loadDocument && new ReferencePage(loadDocument)
  const reasons = new WeakMap<IncomingMessage, string>()
  const serve = createRequestListener(api, Object.fromEntries(handlers.entries()), {
    security: Object.fromEntries(input.securitySchemes.map(({ name }) => [name, () => true])),
    docs: page?.options,
    formatError: withCause,
    onError: (error, req) => error.phase && reasons.set(req, reasonOf(error)),
  })

  return async (req, res) => {
    if (log) logWhenDone(req, res, log, reasons)
    // The description may change under a running mock, and a made-up ETag would not change with it.
    res.setHeader("cache-control", "no-store")
    res.setHeader("vary", "Origin, Accept, Prefer")
    if (allowAnyOrigin(req, res)) return
    await page?.prepareFor(req)
    serve(req, res)
  }
}

/** A real server keeps the cause of a 5xx to itself. A mock has nothing to hide. */
function withCause(problem: ProblemDetails, error: AnsweredError): FormattedError | undefined {
  if (problem.status < 500) return undefined
  return { body: { ...problem, detail: reasonOf(error) }, contentType: PROBLEM_JSON }
}

function reasonOf({ phase, cause, message }: AnsweredError): string {
  return phase === "request_handler" && cause instanceof Error ? cause.message : message
}
