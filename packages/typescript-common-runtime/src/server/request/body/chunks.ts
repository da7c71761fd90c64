import { Buffers } from "../../buffers.ts"

/** A client may send a byte at a time, and each chunk takes a hundred bytes to hold. */
const MOST_LOOSE = 1024

/** Collects bytes, in memory that depends on their number and not on how they were cut. */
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
