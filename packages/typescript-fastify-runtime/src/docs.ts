import { docsAnswersOf, pathOf, type ServeDocsOptions } from "@routewright/typescript-common-runtime/server"
import type { FastifyPluginAsync, FastifySchema } from "fastify"
import { payloadOf } from "./send.ts"

/** Serves the description and its reference page, in an app of your own. */
export function serveDocs(options: ServeDocsOptions): FastifyPluginAsync {
  const docs = docsAnswersOf(options)
  return async function serveDocs(scope) {
    for (const path of docs.paths) {
      // The page is there with and without a slash, which some apps take for one route.
      if (path === "" || scope.hasRoute({ method: "GET", url: scope.prefix + path })) continue
      // `hide` is for @fastify/swagger.
      scope.get(path, { schema: { hide: true } as FastifySchema }, (request, reply) => {
        const hasSlash = pathOf(request.url).endsWith("/")
        const page = docs("GET", hasSlash ? path.replace(/\/?$/, "/") : path.replace(/\/$/, ""))
        return page ? page.then((outgoing) => payloadOf(outgoing, reply)) : reply.callNotFound()
      })
    }
  }
}
