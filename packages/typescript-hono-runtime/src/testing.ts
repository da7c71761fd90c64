import { type CallHandler, fetchThrough, handlerCaller } from "@routewright/typescript-common-runtime/testing"
import type { Env, Hono } from "hono"

/** A `fetch` that gives every request to `app`, in this process, whatever its URL's origin. `env` is its `c.env`. */
export function fetchOf<E extends Env>(app: Pick<Hono<E>, "fetch">, env?: E["Bindings"]): typeof fetch {
  return fetchThrough((request) => app.fetch(request, env))
}

/** Calls one handler, without routing, security or validation, and resolves to its reply. */
export const callHandler: CallHandler<["c"]> = handlerCaller(["c"])
