import { Duplex } from "node:stream"
import { setImmediate } from "node:timers"

/** One end of a connection that is in memory, with as much of `net.Socket` as servers and middleware use. */
export class MemorySocket extends Duplex {
  readonly remoteAddress = "127.0.0.1"
  readonly remoteFamily = "IPv4"
  readonly localAddress = "127.0.0.1"
  encrypted = false
  #peer: MemorySocket = this
  /** Lets the peer write on, once what it wrote has been read. */
  #onRead: (() => void) | undefined

  static pair(): [MemorySocket, MemorySocket] {
    const [one, other] = [new MemorySocket(), new MemorySocket()]
    one.#peer = other
    other.#peer = one
    return [one, other]
  }

  override _read(): void {
    const onRead = this.#onRead
    this.#onRead = undefined
    onRead?.()
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    const peer = this.#peer
    // As on a network, it arrives in a later turn. Otherwise an endless body would starve the event loop.
    setImmediate(() => {
      if (this.destroyed || peer.destroyed || chunk.length === 0 || peer.push(chunk)) done()
      else peer.#onRead = done
    })
  }

  override _final(done: () => void): void {
    this.#peer.push(null)
    done()
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#peer.push(null)
    this._read()
    done(error)
  }

  address(): object {
    return { address: this.localAddress, family: this.remoteFamily, port: 0 }
  }

  setTimeout(): this {
    return this
  }

  setNoDelay(): this {
    return this
  }

  setKeepAlive(): this {
    return this
  }
}
