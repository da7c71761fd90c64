import { pathToFileURL } from "node:url"

/** The generated router, with every route mounted and `handle` behind each. */
export async function generatedRouter({ handle }, file) {
  const { createRouter } = await import(pathToFileURL(file))
  const handler = ({ params, body }, respond) => respond.with201().body(handle(params, body))
  return createRouter(new Proxy({}, { get: () => handler }), { security: "external" })
}
