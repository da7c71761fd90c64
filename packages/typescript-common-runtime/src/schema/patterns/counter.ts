import type { Count } from "./program.ts"

/**
 * Follows every attempt inside one counted repeat, such as `[ab]{200}`, at a fixed cost for each character.
 *
 * All rounds have the same width, so attempts differ only in where they entered. They wait in a ring until they
 * have done the fewest rounds allowed. After that only the youngest matters, since it can stay the longest.
 * Attempts whose rounds end at the same places share a lane; a repeat of one character has one lane.
 */
export class Counter {
  readonly count: Count
  /** Characters since `start`. Every place below is such a time. */
  #now = 0
  #lastEntry = 0
  /** For each of the last `shortest` places, whether an attempt entered there. */
  readonly #ring: Uint8Array
  #slot = 0
  #lane = 0
  /** By lane: where the youngest attempt with enough rounds entered, and where a round last failed. */
  readonly #youngest: Int32Array
  readonly #lastFailure: Int32Array

  constructor(count: Count) {
    this.count = count
    this.#ring = new Uint8Array(count.shortest)
    this.#youngest = new Int32Array(count.width)
    this.#lastFailure = new Int32Array(count.width)
  }

  /** Whether every attempt has passed the most rounds allowed. */
  get isSpent(): boolean {
    return this.#now - this.#lastEntry > this.count.longest
  }

  /** Forgets all attempts. The ring needs no clearing: no slot is believed before it is written again. */
  start(): void {
    this.#now = 0
    for (let lane = 0; lane < this.count.width; lane++) {
      this.#youngest[lane] = -1
      this.#lastFailure[lane] = 0
    }
  }

  enter(): void {
    this.#ring[this.#slot] = 1
    this.#lastEntry = this.#now
  }

  /** Moves on by one character, and tells whether an attempt may leave the repeat there. */
  advance(endsRound: boolean): boolean {
    const { shortest, longest, width } = this.count
    const now = ++this.#now
    if (++this.#slot === shortest) this.#slot = 0
    if (++this.#lane === width) this.#lane = 0
    const lane = this.#lane

    if (now >= shortest && this.#ring[this.#slot] === 1) this.#youngest[lane] = now - shortest
    this.#ring[this.#slot] = 0
    if (!endsRound) this.#lastFailure[lane] = now
    const entry = this.#youngest[lane] ?? -1
    return entry >= (this.#lastFailure[lane] ?? 0) && now - entry <= longest
  }
}
