import { ANY, allOf, dereference, Judge, type Schema, type SentInclusion } from "@routewright/core"
import { Counterexamples, holding, type ValuesOptions, wherever } from "@routewright/values"
import { partiesOf } from "../versions.ts"
import type { Link, Risk } from "./difference.ts"
import { type Stop, trailOf } from "./stop.ts"
import { depthOfItem, type TextReader } from "./text.ts"

/** Settles a risk, by a proof that nothing is refused or by a whole value that is. */
export class Assessor {
  readonly #options: ValuesOptions
  readonly #inclusion: SentInclusion
  readonly #text: TextReader | undefined
  readonly #judge: Judge
  readonly #counterexamples: Counterexamples

  /** `text` is set where values travel as text. */
  constructor(options: ValuesOptions, inclusion: SentInclusion, text: TextReader | undefined) {
    this.#options = options
    this.#inclusion = inclusion
    this.#text = text
    this.#judge = new Judge(options)
    this.#counterexamples = new Counterexamples(options, inclusion)
  }

  /** Whether the receiver's `demand` is proved to take all that is sent under `offer`. */
  #takesAll(demand: Schema, offer: Schema, depth: number): boolean {
    const { admitsAll } = this.#inclusion
    return (
      admitsAll(demand, offer) ||
      (this.#text !== undefined && admitsAll(this.#text.widened(demand, depth), offer))
    )
  }

  /** How deep the value behind a link lies, as `TextReader` counts. It is 0 where that makes no difference. */
  depthAfter({ pair, step }: Link, depth: number): number {
    if (!this.#text || step === undefined) return depth
    const { receiver } = partiesOf(pair, this.#options.side)
    return Math.min(typeof step === "number" ? depthOfItem(receiver, depth) : depth + 1, 2)
  }

  /** Whether nothing behind a link can be why the value at `from` is refused. */
  isSafe(link: Link, from: Stop | undefined, depth: number): boolean {
    const { step, offer = ANY } = link
    const { sender, receiver } = partiesOf(link.pair, this.#options.side)
    if (this.#takesAll(receiver, sender, depth)) return true
    if (!from || typeof step === "object") return false
    const outer = partiesOf(from.pair, this.#options.side)
    // The sender may have no room for the part at all.
    if (step !== undefined) return this.#inclusion.admitsAll(wherever(step, receiver), outer.sender)
    // Another branch may take what this one refuses, and another member may rule out what this one allows.
    const taken = allOf([offer, sender, outer.sender])
    return this.#takesAll(receiver, taken, depth) || this.#takesAll(outer.receiver, taken, depth)
  }

  isProved({ offer = ANY, demand }: Risk, stop: Stop): boolean {
    const { sender } = partiesOf(stop.pair, this.#options.side)
    return stop.isSafe || this.#takesAll(demand, allOf([offer, sender]), stop.depth)
  }

  /** Undefined where none is found. `name` is the parameter's. */
  refusedValue({ offer = ANY, demand }: Risk, stop: Stop, name: string | undefined): unknown {
    const text = this.#text
    let within = offer
    let refusing = text?.widened(demand, stop.depth) ?? demand
    let whole = stop
    for (whole of trailOf(stop)) {
      const { sender } = partiesOf(whole.pair, this.#options.side)
      within = allOf([within, dereference(sender), whole.offer ?? ANY])
      if (whole.step === undefined) continue
      const key = typeof whole.step === "object" ? this.#counterexamples.keyFitting([whole.step]) : whole.step
      if (key === undefined) return undefined
      within = holding(key, within)
      refusing = wherever(key, refusing)
    }

    const { sender: sent, receiver } = partiesOf(whole.pair, this.#options.side)
    if (!text) return this.#counterexamples.find({ sent, within, refusedBy: [refusing, receiver], name })
    const accepts = (value: unknown) =>
      ![value, ...text.readingsOf(value)].some((it) => this.#judge.admits(receiver, it))
    const question = { sent, within, refusedBy: [refusing, text.widened(receiver)], name, accepts }
    // Null and what is empty are the last resort, since not every style can write them.
    return this.#counterexamples.find({ ...question, isText: true }) ?? this.#counterexamples.find(question)
  }
}
