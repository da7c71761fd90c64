import {
  type CallHandler,
  fetchThrough,
  handlerCaller,
  serveInMemory,
} from "@routewright/typescript-common-runtime/testing"
import type Koa from "koa"

/** A `fetch` that gives every request to `app`, in this process, whatever its URL's origin. */
export function fetchOf(app: Pick<Koa, "callback">): typeof fetch {
  // Asked for each request, so that middleware which is added later runs too.
  return fetchThrough(serveInMemory((req, res) => app.callback()(req, res)))
}

/** Calls one handler, without routing, security or validation, and resolves to its reply. */
export const callHandler: CallHandler<["ctx", "next"]> = handlerCaller(["ctx", "next"])
