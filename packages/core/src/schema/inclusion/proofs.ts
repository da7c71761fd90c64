import { dereference } from "../analysis.ts"
import type { Schema } from "../model.ts"
import { PairMap } from "./pair-map.ts"

type Claim = readonly [wide: Schema, narrow: Schema]

// Two chains of references can be longer than the stack is deep.
const DEEPEST = 64

/**
 * Caches claims that one schema includes another. A claim counts as true while it is being proved, which ends
 * recursion.
 */
export class Proofs {
  readonly #prove: (...claim: Claim) => boolean
  readonly #whenDeep: "give up" | "postpone"
  readonly #known = new PairMap<boolean>()
  /**
   * The claims that count as proved, in order. If one is refuted, all after it are retracted, since they may
   * rest on it.
   */
  readonly #trail: Claim[] = []
  /** Claims that were assumed deep in the stack, and are proved once it has unwound. */
  readonly #postponed: Claim[] = []
  #depth = 0

  constructor(prove: (...claim: Claim) => boolean, whenDeep: "give up" | "postpone") {
    this.#prove = prove
    this.#whenDeep = whenDeep
  }

  /** Whether a proof is under way. */
  get isBusy(): boolean {
    return this.#depth > 0
  }

  admitsAll(outer: Schema, inner: Schema): boolean {
    const claim: Claim = [dereference(outer), dereference(inner)]
    const [wide, narrow] = claim
    if (wide === narrow || wide.kind === "any" || narrow.kind === "never") return true
    if (this.isBusy) return this.#attempt(claim)

    for (;;) {
      const isProved = this.#attempt(claim)
      const refuted = this.#firstRefuted()
      if (refuted) this.#retract(0, refuted)
      this.#trail.length = 0
      if (!refuted) return isProved
    }
  }

  #attempt(claim: Claim): boolean {
    const known = this.#known.get(...claim)
    const isDeep = this.#depth > DEEPEST
    if (known !== undefined || (isDeep && this.#whenDeep === "give up")) return known ?? false

    this.#known.set(...claim, true)
    const start = this.#trail.push(claim) - 1
    if (isDeep) this.#postponed.push(claim)
    else if (!this.#run(claim)) return this.#retract(start, claim)
    return true
  }

  #run(claim: Claim): boolean {
    this.#depth++
    const isProved = this.#prove(...claim)
    this.#depth--
    return isProved
  }

  #firstRefuted(): Claim | undefined {
    for (let claim = this.#postponed.pop(); claim; claim = this.#postponed.pop()) {
      if (this.#known.get(...claim) && !this.#run(claim)) return claim
    }
    return undefined
  }

  #retract(start: number, refuted: Claim): boolean {
    for (const assumed of this.#trail.splice(start)) {
      if (this.#known.get(...assumed)) this.#known.delete(...assumed)
    }
    return this.#known.set(...refuted, false)
  }
}
