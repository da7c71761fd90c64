import { Buffers } from "../../buffers.ts"

/**
 * Chunks are merged once there are this many, since a client may send single bytes and each chunk costs about
 * a hundred.
 */
const MOST_LOOSE = 1024

/** Collects bytes. Its memory use depends on their total size, not on the number of chunks. */
export class Chunks {
  readonly list: Buffer[] = []
  #merged = 0

  add(chunk: Buffer): void {
    if (chunk.length === 0 || this.list.push(chunk) - this.#merged < MOST_LOOSE) return
    this.#merged = this.list.push(Buffers.concat(this.list.splice(this.#merged)))
  }

  join(): Buffer {
    const [first] = this.list
    return first && this.list.length === 1 ? first : Buffers.concat(this.list)
  }
}
