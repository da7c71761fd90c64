// What an app knows of its routers, for the requests that none of their routes has taken.
import {
  type CheckedReply,
  type FullDispatcher,
  type Prefix,
  pathBelow,
  pathOf,
  redirectTo,
  respell,
  withSpelling,
} from "@routewright/typescript-common-runtime/server"
import type { FastifyInstance, FastifyRequest } from "fastify"

/** A registered symbol, so that an app also hears from the routers of another copy of this runtime. */
const MOUNTED = Symbol.for("routewright.routers")

interface Mounted {
  readonly routers: { readonly dispatcher: FullDispatcher<unknown>; readonly prefix: Prefix }[]
  /** By method and pattern. */
  readonly routeCounts: Map<string, number>
}

export function mountedOn({ server }: FastifyInstance): Mounted {
  if (!(MOUNTED in server)) Reflect.set(server, MOUNTED, { routers: [], routeCounts: new Map() })
  return Reflect.get(server, MOUNTED)
}

/** The methods that the app's routers have for the request's path. */
export function allowedMethodsOf({ server, url }: FastifyRequest): string[] {
  return mountedOn(server).routers.flatMap(({ dispatcher, prefix }) =>
    dispatcher.methodsAt(pathBelow(prefix, pathOf(url)) ?? ""),
  )
}

/** For a request that names an operation in another spelling than the canonical one. */
export function redirectFor({ server, method, url, originalUrl }: FastifyRequest): CheckedReply | undefined {
  for (const { dispatcher, prefix } of mountedOn(server).routers) {
    const path = pathBelow(prefix, pathOf(url)) ?? ""
    const match = dispatcher.find(method, path)
    const canonical = match && respell(match, path)
    if (match)
      return canonical === undefined ? undefined : redirectTo(withSpelling(originalUrl, path, canonical))
  }
  return undefined
}
