import type { RequestListener, Server } from "node:http"
import type { AddressInfo, ListenOptions } from "node:net"
import { type Closable, closerOf } from "./close.ts"

export interface Listening {
  readonly server: Server
  readonly address: AddressInfo
}

export async function listen(
  app: RequestListener,
  port: number | ListenOptions = 0,
): Promise<Listening & Closable> {
  // Loaded here and not imported, since not every JavaScript runtime has these modules.
  const server = process.getBuiltinModule("node:http").createServer(app)
  const close = closerOf(server)
  server.listen(listenOptionsOf(port))
  await process.getBuiltinModule("node:events").once(server, "listening")
  return { server, address: addressOf(server), close }
}

/** Any free port where none is given. A port from the environment is text, and may name a socket. */
export function listenOptionsOf(port: number | ListenOptions = 0): ListenOptions {
  if (typeof port !== "object") return Number(port) >= 0 ? { port } : { path: String(port) }
  return port.path === undefined ? { ...port, port: port.port ?? 0 } : port
}

export function addressOf(server: Server): AddressInfo {
  const address = server.address() ?? ""
  return typeof address === "string" ? { address, family: "unix", port: 0 } : address
}
