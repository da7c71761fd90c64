import { docsAnswersOf, pathOf, type ServeDocsOptions } from "@routewright/typescript-common-runtime/server"
import type { MiddlewareHandler } from "hono"
import { responseOf } from "./send.ts"

/** Serves the description and its reference page, in an app of your own. */
export function serveDocs(options: ServeDocsOptions): MiddlewareHandler {
  const docs = docsAnswersOf(options)
  return async function serveDocs(c, next) {
    const page = docs(c.req.method, pathOf(c.req.url))
    return page ? responseOf(await page, c) : next()
  }
}
