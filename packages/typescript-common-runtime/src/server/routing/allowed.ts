/** A registered symbol, so that `bootstrap` also hears from the routers of another copy of this runtime. */
const ALLOWED = Symbol.for("routewright.allowedMethods")

/** The methods that the routers passed so far have for the request's path. `native` is its `req` or `c`. */
export function allowedMethodsOf(native: object): readonly string[] {
  return Reflect.get(native, ALLOWED) ?? []
}

export function noteAllowedMethods(native: object, methods: readonly string[]): void {
  if (methods.length > 0) Reflect.set(native, ALLOWED, [...allowedMethodsOf(native), ...methods])
}
