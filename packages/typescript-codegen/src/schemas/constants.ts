// In characters of source. Tsc refuses to declare a constant whose type runs to a million characters.
const LARGEST_INFERRED = 150_000
// Building and reading a schema recurse through the constants that it mentions, so `lazy` breaks longer
// chains.
const LONGEST_CHAIN = 100

/** The size of a constant with all that it mentions expanded, as its inferred type is. */
interface Extent {
  size: number
  depth: number
}

/** The constants of `schemas.ts` so far, which decide what the next one can mention without `lazy`. */
export class Constants {
  readonly #extents = new Map<string, Extent>()
  readonly #budget: number
  #decisions = new Map<string, boolean>()
  #mentioned: Extent = { size: 0, depth: 0 }

  constructor(infersTypes: boolean) {
    this.#budget = infersTypes ? LARGEST_INFERRED : Infinity
  }

  canMention(name: string): boolean {
    const extent = this.#extents.get(name)
    if (extent === undefined || extent.depth >= LONGEST_CHAIN) return false
    const { size, depth } = this.#mentioned
    // The answer must stay the same within a declaration, since a union asks before it writes its branches.
    const fits = this.#decisions.get(name) ?? size + extent.size <= this.#budget
    this.#decisions.set(name, fits)
    if (fits) this.#mentioned = { size: size + extent.size, depth: Math.max(depth, extent.depth) }
    return fits
  }

  add(name: string, source: string): void {
    const { size, depth } = this.#mentioned
    this.#extents.set(name, { size: size + source.length, depth: depth + 1 })
    this.#decisions = new Map()
    this.#mentioned = { size: 0, depth: 0 }
  }
}
