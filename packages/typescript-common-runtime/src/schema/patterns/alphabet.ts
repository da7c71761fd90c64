import type { CharacterNode } from "./tree.ts"

/** Characters that a program cannot tell apart: for `[a-z]\d`, the small letters, the digits, and the rest. */
export interface Letter {
  readonly id: number
  /** Whether they are in each of the program's character sets. */
  readonly isIn: readonly boolean[]
}

/** Sorts characters into letters as they turn up, so that an automaton's tables stay narrow. */
export class Alphabet {
  readonly #sets: readonly CharacterNode[]
  readonly #letters: Letter[] = []
  readonly #bySets = new Map<string, Letter>()
  /** For each 256 code points, their letters' ids plus one. */
  readonly #pages: Uint16Array[] = []

  constructor(sets: readonly CharacterNode[]) {
    this.#sets = sets
  }

  letterOf(code: number): Letter {
    const entry = this.#pages[code >> 8]?.[code & 0xff]
    return (entry && this.#letters[entry - 1]) || this.#learn(code)
  }

  #learn(code: number): Letter {
    const character = String.fromCodePoint(code)
    const isIn = this.#sets.map((set) => set.admits(character))
    const key = isIn.map(Number).join("")
    let letter = this.#bySets.get(key)
    if (!letter) {
      letter = { id: this.#letters.length, isIn }
      this.#letters.push(letter)
      this.#bySets.set(key, letter)
    }
    const page = this.#pages[code >> 8] ?? new Uint16Array(256)
    this.#pages[code >> 8] = page
    page[code & 0xff] = letter.id + 1
    return letter
  }
}
