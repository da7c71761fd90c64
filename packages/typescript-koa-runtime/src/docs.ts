import { docsAnswersOf, type ServeDocsOptions } from "@routewright/typescript-common-runtime/server"
import type { Middleware } from "koa"
import { send } from "./send.ts"

/** Serves the description and its reference page, in an app of your own. */
export function serveDocs(options: ServeDocsOptions): Middleware {
  const docs = docsAnswersOf(options)
  return async function serveDocs(ctx, next) {
    const page = docs(ctx.method, ctx.path)
    return page ? send(await page, ctx) : next()
  }
}
