import type { IncomingMessage, RequestListener, ServerResponse } from "node:http"
import { createRequire } from "node:module"
import { dirname } from "node:path"
import type { Input } from "@routewright/core"
import {
  type AnsweredError,
  createRequestListener,
  pathOf,
} from "@routewright/typescript-common-runtime/server"
import { Values, type ValuesOptions } from "@routewright/values"
import { apiOf, loadCodecs } from "./api.ts"
import { allowAnyOrigin, expose } from "./cors.ts"
import { replyTo } from "./replies.ts"

export { listen } from "@routewright/typescript-common-runtime/server"

export interface MockOptions extends Omit<ValuesOptions, "side"> {
  /** Gets a line for each request. */
  readonly log?: ((line: string) => void) | undefined
}

/** The real runtime with made-up handlers. It serves the reference page where `input` has its `document`. */
export async function createMock(
  input: Input,
  { log, ...options }: MockOptions = {},
): Promise<RequestListener> {
  const values = new Values({ ...options, side: "response" })
  const handlers = input.operations.map(
    (operation) => (_input: unknown, _respond: unknown, req: IncomingMessage, res: ServerResponse) => {
      const reply = replyTo(operation, values, req, res)
      expose(res, Object.keys(Reflect.get(reply, "headers") ?? {}))
      return reply
    },
  )
  const reasons = new WeakMap<IncomingMessage, string>()
  const serve = createRequestListener(
    apiOf(input, options, await loadCodecs(input)),
    { ...handlers },
    {
      security: Object.fromEntries(input.securitySchemes.map(({ name }) => [name, () => true])),
      docs: "document" in input && { description: { toJSON: () => input.document }, assets: pageAssets() },
      // A real server keeps the cause of a 5xx to itself. A mock has nothing to hide.
      formatError: (problem, error) =>
        problem.status < 500
          ? undefined
          : { body: { ...problem, detail: reasonOf(error) }, contentType: "application/problem+json" },
      onError: (error, req) => error.phase && reasons.set(req, reasonOf(error)),
    },
  )

  return (req, res) => {
    const start = performance.now()
    res.once("close", () => {
      // The query is left out, since it may hold a key.
      const words = [
        req.method,
        pathOf(req.url ?? ""),
        res.statusCode,
        `${Math.round(performance.now() - start)} ms`,
      ]
      log?.(
        [...words, reasons.get(req) ?? []]
          .flat()
          .join(" ")
          .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, " "),
      )
    })
    // The description may change under a running mock, and made-up validators would not change with it.
    res.setHeader("cache-control", "no-store")
    res.setHeader("vary", "Origin, Accept, Prefer")
    if (!allowAnyOrigin(req, res)) serve(req, res)
  }
}

function reasonOf(error: AnsweredError): string {
  return error.phase === "request_handler" && error.cause instanceof Error
    ? error.cause.message
    : error.message
}

function pageAssets(): string {
  return dirname(createRequire(import.meta.url).resolve("swagger-ui-dist/package.json"))
}
