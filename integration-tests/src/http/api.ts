import { once } from "node:events"
import { createServer } from "node:http"
import { beforeAll, beforeEach, vi } from "vitest"
import { everyHandler, generateServer, LOOPBACK, running } from "../support/index.ts"

export const json = (schema) => ({ "application/json": { schema } })
export const object = (properties, required = []) => ({ type: "object", properties, required })
export const list = (items) => ({ type: "array", items })
export const integer = { type: "integer" }
export const string = { type: "string" }
export const binary = { type: "string", format: "binary" }
export const done = { 204: { description: "Done" } }
export const ok = (content, headers?) => ({ 200: { description: "Fine", content, headers } })

export const post = (type, body, headers = {}) => ({
  method: "POST",
  headers: { "content-type": type, ...headers },
  body,
  duplex: "half",
})

/** A handler that replies 200 with this body. */
export const replying = (body, headers?, contentType?) => () => ({ status: 200, body, headers, contentType })
export const failing = (error) => () => Promise.reject(error)

/** Generates the description's server for the enclosing `describe`, with handlers that each request sets. */
export function useApi(framework, description, routerOptions = {}, settings = {}) {
  let current = {}

  const keep = (server, scheme = "http") => {
    const origin = running(server).url.replace("http", scheme)
    /** Resolves once the response's headers have come. */
    const open = (path, init, handler) => {
      current = { handler }
      return fetch(origin + path, init)
    }
    /** Resolves to what both ends saw. */
    const send = async (path, init, handler) => {
      const response = await open(path, init, handler)
      const text = await response.text()
      const isJson = text !== "" && /json($|;)/.test(response.headers.get("content-type"))
      const headers = {
        ...Object.fromEntries(response.headers),
        "set-cookie": response.headers.getSetCookie(),
      }
      return {
        ...current,
        status: response.status,
        headers,
        text,
        json: isJson ? JSON.parse(text) : undefined,
      }
    }
    return { origin, open, send }
  }

  const handlerFor =
    (operation) =>
    (input, respond, ...native) => {
      Object.assign(current, { operation, input })
      return current.handler ? current.handler(respond, ...native) : respond.with204()
    }
  const implementation = everyHandler(handlerFor)

  const api = {
    implementation,
    seen: () => current,
    router: (options = routerOptions) => api.generated.createRouter(implementation, options),
    async bootstrap(options) {
      const started = await api.generated.bootstrap({
        port: LOOPBACK,
        ...framework.watchErrors((error) => Object.assign(current, { error })),
        ...options,
      })
      return { ...started, ...keep(started.server) }
    },
    async listen(app, create = createServer, scheme = "http") {
      const server = create(await app).listen(LOOPBACK)
      await once(server, "listening")
      return keep(server, scheme)
    },
  }

  beforeAll(async () => {
    const options = { framework: framework.name, library: framework.library, ...settings }
    api.generated = (await generateServer({ openapi: "3.2.0", ...description }, options)).module
    Object.assign(api, await api.bootstrap({ router: api.router() }))
  })
  beforeEach(() => {
    api.log = vi.spyOn(console, "error").mockImplementation(() => {})
    return () => api.log.mockRestore()
  })
  return api
}
