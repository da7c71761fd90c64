/** Hands out names that are unique within it. */
export class Namespace {
  readonly #taken = new Set<string>()
  readonly #lastSuffix = new Map<string, number>()
  readonly #fold: (name: string) => string

  /** Two names collide when `fold` makes them equal. */
  constructor(reserved: Iterable<string> = [], fold: (name: string) => string = (name) => name) {
    this.#fold = fold
    for (const name of reserved) this.#taken.add(fold(name))
  }

  has(name: string): boolean {
    return this.#taken.has(this.#fold(name))
  }

  claim(wanted: string): string {
    let name = wanted
    while (this.has(name)) {
      const suffix = (this.#lastSuffix.get(wanted) ?? 1) + 1
      this.#lastSuffix.set(wanted, suffix)
      name = /\d$/.test(wanted) ? `${wanted}_${suffix}` : `${wanted}${suffix}`
    }
    this.#taken.add(this.#fold(name))
    return name
  }

  /**
   * Names all items at once. Items that are `isExact` go first, and numbered names are made up last, so that
   * `Pet2` never goes to a second `Pet` while a real `Pet2` is waiting.
   */
  claimAll<T>(
    items: readonly T[],
    wish: (item: T) => string,
    isExact: (item: T, wish: string) => boolean,
  ): Map<T, string> {
    const wishes = items.map((item) => [item, wish(item)] as const)
    const names = new Map<T, string>()
    for (const [item, name] of wishes) {
      if (isExact(item, name) && !this.has(name)) names.set(item, this.claim(name))
    }
    for (const [item, name] of wishes) {
      if (!names.has(item) && !this.has(name)) names.set(item, this.claim(name))
    }
    for (const [item, name] of wishes) {
      if (!names.has(item)) names.set(item, this.claim(name))
    }
    return names
  }
}
