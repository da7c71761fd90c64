import { tmpdir } from "node:os"
import type { PGlite } from "@electric-sql/pglite"
import type { AppOptions } from "@routewright/typescript-express-runtime/server"
import type { Logger } from "pino"
import { pinoHttp } from "pino-http"
import { description } from "./generated/description.js"
import { createRouter, createWebhooksRouter } from "./generated/generated.js"
import { createSecurity, type Secrets } from "./security.js"
import { createTicketHandlers } from "./tickets.js"

/** For `bootstrap`, and for `createApp` in tests. */
export function appOptions(db: PGlite, secrets: Secrets, logger: Logger): AppOptions {
  const { security, issueToken } = createSecurity(secrets)
  const handlers = { ...createTicketHandlers(db), issueToken }
  const api = createRouter(handlers, {
    security,
    // While a description is being brought in line with a live service.
    validateResponses: process.env.REPORT_ONLY ? "report" : true,
    onInvalidResponse: (error) => logger.warn(error),
    etag: true,
    unknownQuery: "refuse",
    uploads: { directory: tmpdir() },
    limits: ({ operationId }) => (operationId === "attachFile" ? { upload: 20e6 } : { body: 10e3 }),
  })

  return {
    router: [api, createWebhooksRouter(handlers, { security })],
    basePath: "/v1",
    docs: { description },
    middleware: [pinoHttp({ logger, redact: ["req.headers.authorization"] })],
    formatError: ({ status, title, detail }) => ({ body: { code: status, message: detail ?? title } }),
    // pino-http logs each 5xx with its cause by itself.
    onError: (error, req) => req.log.debug({ reason: error.message }, "request failed"),
  }
}
