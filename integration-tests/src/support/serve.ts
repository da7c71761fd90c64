import { once } from "node:events"
import http from "node:http"
import type { AddressInfo } from "node:net"
import { afterAll } from "vitest"
import { type Description, type Generated, type GenerateOptions, generateFrom, load } from "./generate.ts"
import { type RawRequest, type RawResponse, send } from "./send.ts"

export const FRAMEWORKS = ["express", "koa", "fastify", "hono"] as const
export const LIBRARIES = ["zod", "joi"] as const

/** Every framework with one library. A framework sees nothing of the library, so crossing them would add only time. */
export const STACKS = [
  { framework: "express", library: "zod" },
  { framework: "koa", library: "joi" },
  { framework: "fastify", library: "joi" },
  { framework: "hono", library: "zod" },
] as const

export type Framework = (typeof FRAMEWORKS)[number]
export type Library = (typeof LIBRARIES)[number]

export const LOOPBACK = { host: "127.0.0.1", port: 0 }

export interface Running {
  port: number
  /** Without a trailing slash. */
  url: string
  send(request: RawRequest): Promise<RawResponse>
}

export interface ServerOptions extends GenerateOptions {
  framework?: Framework
  library?: Library
}

export interface ServeOptions extends ServerOptions {
  routerOptions?: object
  bootstrapOptions?: object
}

const started: http.Server[] = []
afterAll(() => {
  for (const server of started.splice(0)) server.close().closeAllConnections()
})

/** Takes over a server that is listening. It is closed after the test file. */
export function running(server: http.Server): Running {
  started.push(server)
  const { port } = server.address() as AddressInfo
  return { port, url: `http://${LOOPBACK.host}:${port}`, send: (request) => send(port, request) }
}

/** Starts a hand-made Express app, a Koa app's `callback()` or any other listener. */
export async function listen(listener: http.RequestListener): Promise<Running> {
  const server = http.createServer(listener).listen(LOOPBACK)
  await once(server, "listening")
  return running(server)
}

/** Generates a server. `module` has its `createRouter` and `bootstrap`. */
export async function generateServer(description: Description, options: ServerOptions = {}) {
  const { framework = "express", library = "zod", ...settings } = options
  const generated: Generated = await generateFrom(description, {
    template: `typescript-${framework}`,
    schemaBuilder: library,
    ...settings,
  })
  const entry = "index.ts" in generated.files ? "index.ts" : "generated.ts"
  return { ...generated, module: await load(generated, `generated/${entry}`) }
}

/** Generates a server and starts it through `bootstrap`. */
export async function serve(description: Description, implementation: object, options: ServeOptions = {}) {
  const { routerOptions, bootstrapOptions, ...rest } = options
  const generated = await generateServer(description, rest)
  const { createRouter, bootstrap } = generated.module
  const router = createRouter(implementation, routerOptions)
  const { server } = await bootstrap({ router, port: LOOPBACK, ...bootstrapOptions })
  return { ...generated, ...running(server) }
}

/** An implementation that has `handlerFor(key)` for every operation. */
export function everyHandler(handlerFor: (key: string) => unknown): object {
  return new Proxy({}, { get: (_, key) => handlerFor(String(key)) })
}
