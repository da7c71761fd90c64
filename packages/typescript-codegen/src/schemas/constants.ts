// In characters of source. Tsc refuses to declare a constant whose type runs to a million characters.
const LARGEST_INFERRED = 150_000

/** The constants of `schemas.ts` so far, which decide what the next one can mention without `lazy`. */
export class Constants {
  /** Each with all that it mentions written out, as its inferred type is. */
  readonly #sizes = new Map<string, number>()
  readonly #budget: number
  #decisions = new Map<string, boolean>()
  #mentioned = 0

  constructor(infersTypes: boolean) {
    this.#budget = infersTypes ? LARGEST_INFERRED : Infinity
  }

  canMention(name: string): boolean {
    const size = this.#sizes.get(name)
    if (size === undefined) return false
    // The answer holds for a whole declaration, since a union asks before it writes its branches.
    const fits = this.#decisions.get(name) ?? this.#mentioned + size <= this.#budget
    this.#decisions.set(name, fits)
    if (fits) this.#mentioned += size
    return fits
  }

  add(name: string, source: string): void {
    this.#sizes.set(name, source.length + this.#mentioned)
    this.#decisions = new Map()
    this.#mentioned = 0
  }
}
