import type { Server, ServerResponse } from "node:http"
import type { Socket } from "node:net"
import { LONGEST_DELAY, requireMilliseconds } from "../options.ts"
import { Shutdown } from "../transport/shutdown.ts"

export interface CloseOptions {
  /** Milliseconds that requests get to finish. 10,000 by default. */
  readonly timeout?: number | undefined
}

export interface Closable {
  /** Stops accepting, ends event streams, lets requests finish, and after the timeout cuts the rest. */
  readonly close: (options?: CloseOptions) => Promise<void>
}

const DEFAULT_TIMEOUT = 10_000

/** Call it before the server listens. */
export function closerOf(server: Server): Closable["close"] {
  const shutdown = new Shutdown(server)
  /** The latest response of each open connection. */
  const connections = new Map<Socket, ServerResponse | undefined>()
  let closed: Promise<void> | undefined

  const hangUpAfter = (socket: Socket, res: ServerResponse) => {
    if (!res.headersSent) res.setHeader("connection", "close")
    res.once("close", () => connections.get(socket) === res && socket.destroySoon())
  }

  server.on("connection", (socket) => {
    connections.set(socket, undefined)
    socket.once("close", () => connections.delete(socket))
  })
  server.prependListener("request", ({ socket }, res) => {
    if (connections.has(socket)) connections.set(socket, res)
    if (shutdown.hasBegun) hangUpAfter(socket, res)
  })

  const begin = () =>
    new Promise<void>((resolve) => {
      // `close` calls this, and Node's version would drop a connection whose response is still being sent.
      server.closeIdleConnections = () => {}
      server.close(() => resolve())
      Reflect.deleteProperty(server, "closeIdleConnections")
      for (const [socket, res] of connections) {
        if (res === undefined ? socket.bytesRead === 0 : res.writableFinished) socket.destroy()
        else if (res !== undefined) hangUpAfter(socket, res)
      }
      shutdown.begin()
    })
  const cutAll = () => {
    for (const socket of connections.keys()) socket.destroy()
  }

  return async ({ timeout = DEFAULT_TIMEOUT } = {}) => {
    requireMilliseconds("timeout", timeout)
    closed ??= begin()
    const timer = setTimeout(cutAll, Math.min(timeout, LONGEST_DELAY))
    await closed
    clearTimeout(timer)
  }
}
