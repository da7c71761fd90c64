import {
  type CallHandler,
  fetchThrough,
  handlerCaller,
  serveInMemory,
} from "@routewright/typescript-common-runtime/testing"
import type { Application } from "express"

/** A `fetch` that gives every request to `app`, in this process, whatever its URL's origin. */
export function fetchOf(app: Application): typeof fetch {
  return fetchThrough(serveInMemory(app))
}

/** Calls one handler, without routing, security or validation, and resolves to its reply. */
export const callHandler: CallHandler<["req", "res", "next"]> = handlerCaller(["req", "res", "next"])
