// `createApp` rewrites a request's path to its canonical spelling before any middleware, which saves a
// redirect.
import type { FullDispatcher } from "./dispatcher.ts"
import { pathBelow } from "./mounts.ts"
import { pathOf } from "./paths.ts"
import { decodeLiteral } from "./segment.ts"
import { respell, withSpelling } from "./spelling.ts"

/** A registered symbol, so that an app also knows the routers of another copy of this runtime. */
const DISPATCHER = Symbol.for("routewright.dispatcher")

/** Gives a request's canonical URL, or undefined to leave it as it is. */
export type Speller = (method: string, target: string) => string | undefined

/** Lets `createSpeller` find the router's operations. */
export function withDispatcher<Router extends object>(
  router: Router,
  dispatcher: FullDispatcher<unknown>,
): Router {
  return Object.defineProperty(router, DISPATCHER, { value: dispatcher })
}

/**
 * `basePath` is a result of `settleBasePath`. A router nested in the user's own is not seen here, and
 * redirects instead.
 */
export function createSpeller(routers: readonly object[], basePath: string): Speller {
  const dispatchers = routers.flatMap((it): FullDispatcher<unknown> | [] => Reflect.get(it, DISPATCHER) ?? [])
  const prefix = basePath.split("/").slice(1).map(decodeLiteral)
  const mayLackSlash = dispatchers.some(({ operations }) => operations.some(({ path }) => /.\/$/.test(path)))
  return (method, target) => {
    const whole = pathOf(target)
    if (!mayLackSlash && !whole.endsWith("/") && !whole.includes("%")) return undefined
    const path = pathBelow(prefix, whole) ?? "/"
    // The framework itself takes the mount with or without a slash.
    if (path === "/") return undefined
    for (const dispatcher of dispatchers) {
      const match = dispatcher.find(method, path)
      if (match !== undefined) return withSpelling(target, path, respell(match, path) ?? path)
    }
    return undefined
  }
}
