/** A registered symbol, so that it also works across two installed copies of this runtime. */
const ALLOWED = Symbol.for("routewright.allowedMethods")

/**
 * The methods that the request's path has in the routers that it has passed, for a 405's `Allow`. `native` is
 * the framework's `req` or `c`.
 */
export function allowedMethodsOf(native: object): readonly string[] {
  return Reflect.get(native, ALLOWED) ?? []
}

export function noteAllowedMethods(native: object, methods: readonly string[]): void {
  if (methods.length > 0) Reflect.set(native, ALLOWED, [...allowedMethodsOf(native), ...methods])
}
