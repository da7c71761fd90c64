import {
  type CallHandler,
  fetchThrough,
  handlerCaller,
  serveInMemory,
} from "@routewright/typescript-common-runtime/testing"
import type { FastifyInstance } from "fastify"

/** A `fetch` that gives every request to `app`, in this process, whatever its URL's origin. */
export function fetchOf(
  app: Pick<FastifyInstance, "routing"> & { ready(): PromiseLike<unknown> },
): typeof fetch {
  const serve = serveInMemory((req, res) => app.routing(req, res))
  return fetchThrough(async (request) => {
    await app.ready()
    return serve(request)
  })
}

/** Calls one handler, without routing, security or validation, and resolves to its reply. */
export const callHandler: CallHandler<["request", "reply"]> = handlerCaller(["request", "reply"])
