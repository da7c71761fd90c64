/** Pseudo-random choices that follow from a key alone, so a value does not depend on what was made before it. */
export class Random {
  #state = 0x811c9dc5

  constructor(key: string) {
    for (let index = 0; index < key.length; index++) {
      this.#state = Math.imul(this.#state ^ key.charCodeAt(index), 0x01000193)
    }
  }

  /** An integer, with both ends included. */
  between(min: number, max: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return min + Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * (max - min + 1))
  }

  /** `choices` must not be empty. */
  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.between(0, choices.length - 1)] as T
  }

  /** All of `choices`, beginning with any one. */
  rotate<T>(choices: readonly T[]): T[] {
    const first = this.between(0, choices.length - 1)
    return [...choices.slice(first), ...choices.slice(0, first)]
  }

  text(alphabet: string, length: number): string {
    return Array.from({ length }, () => this.pick(alphabet)).join("")
  }
}
