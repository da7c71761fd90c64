import type { Exchange } from "../exchange.ts"

/** A registered symbol, so that a server also reaches the routers of another copy of this runtime. */
const SHUTDOWN = Symbol.for("routewright.shutdown")

/** How a server tells the requests under way that it is closing. */
export class Shutdown {
  hasBegun = false
  readonly #listeners = new Set<() => void>()

  constructor(server: object) {
    Reflect.set(server, SHUTDOWN, this)
  }

  /** That of the server which accepted the socket, if it has one. */
  static of(socket: object | null | undefined): Shutdown | undefined {
    const server: object | null | undefined = socket && Reflect.get(socket, "server")
    return server ? Reflect.get(server, SHUTDOWN) : undefined
  }

  begin(): void {
    this.hasBegun = true
    for (const listener of this.#listeners) listener()
  }

  tell(exchange: Exchange, listener: () => void): void {
    if (this.hasBegun) listener()
    else {
      this.#listeners.add(listener)
      exchange.onClose(() => this.#listeners.delete(listener))
    }
  }
}
