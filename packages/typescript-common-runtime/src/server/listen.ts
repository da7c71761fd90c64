import { once } from "node:events"
import { createServer, type RequestListener, type Server } from "node:http"
import type { AddressInfo, ListenOptions } from "node:net"

export interface Listening {
  readonly server: Server
  readonly address: AddressInfo
}

export async function listen(app: RequestListener, port: number | ListenOptions = 0): Promise<Listening> {
  const server = createServer(app)
  if (typeof port !== "object") server.listen(port)
  else server.listen(port.path === undefined ? { ...port, port: port.port ?? 0 } : port)
  await once(server, "listening")
  const address = server.address() ?? ""
  return { server, address: typeof address === "string" ? { address, family: "unix", port: 0 } : address }
}
