import { pathToFileURL } from "node:url"

/** The generated router, with every route mounted and `handle` behind each. */
export async function generatedRouter({ handle }, file) {
  const { createRouter } = await import(pathToFileURL(file))
  const handler = ({ params, body }, respond) => respond.with201().body(handle(params, body))
  // A name becomes a plain property when it is first asked for, so that requests do not pay for the proxy.
  const anyName = new Proxy({}, { get: (_target, name, receiver) => (receiver[name] = handler) })
  return createRouter(Object.create(anyName), { security: "external" })
}
