import type { Call, EncodedBody } from "../call.ts"

/** The body to send with the operation's method. Throws for what the global `fetch` cannot send. */
export function fitToMethod(
  { operation: { method }, options }: Call,
  encoded: EncodedBody | undefined,
): EncodedBody | undefined {
  // Some descriptions give every GET an empty form.
  const body = method === "GET" && encoded?.content === "" ? undefined : encoded
  if (options.fetch) return body
  if (method === "TRACE" || method === "CONNECT") throw new TypeError(`fetch cannot send ${method}`)
  if (body && (method === "GET" || method === "HEAD"))
    throw new TypeError(`fetch cannot send a body with ${method}`)
  return body
}
