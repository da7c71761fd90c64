import type { Request } from "express"

/** A registered symbol, so that `bootstrap` also hears from the routers of another copy of this runtime. */
const ALLOWED = Symbol.for("routewright.allowedMethods")

/** The methods that the routers passed so far have for the request's path. */
export function allowedMethodsOf(req: Request): readonly string[] {
  return Reflect.get(req, ALLOWED) ?? []
}

export function noteAllowedMethods(req: Request, methods: readonly string[]): void {
  if (methods.length > 0) Reflect.set(req, ALLOWED, [...allowedMethodsOf(req), ...methods])
}
