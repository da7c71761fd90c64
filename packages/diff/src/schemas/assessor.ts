import { ANY, allOf, dereference, Judge, type Schema, type SentInclusion } from "@routewright/core"
import { Counterexamples, holding, type ValuesOptions, wherever } from "@routewright/values"
import { partiesOf } from "../versions.ts"
import type { Edge, Risk } from "./difference.ts"
import { type Stop, trailOf } from "./stop.ts"
import { depthOfItem, type TextReader } from "./text.ts"

/**
 * Decides whether a difference matters: it proves that nothing is refused, or finds a whole value that is.
 */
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

  /** Whether it can be proved that the receiver's `demand` admits all that is sent under `offer`. */
  #takesAll(demand: Schema, offer: Schema, depth: number): boolean {
    const { admitsAll } = this.#inclusion
    return (
      admitsAll(demand, offer) ||
      (this.#text !== undefined && admitsAll(this.#text.widened(demand, depth), offer))
    )
  }

  /**
   * The depth of the value behind an edge, as `TextReader` counts it. Always 0 if values do not travel as
   * text.
   */
  depthAfter({ pair, step }: Edge, depth: number): number {
    if (!this.#text || step === undefined) return depth
    const { receiver } = partiesOf(pair, this.#options.side)
    return Math.min(typeof step === "number" ? depthOfItem(receiver, depth) : depth + 1, 2)
  }

  /** Whether the schemas behind an edge cannot cause the value at `from` to be refused. */
  isSafe(edge: Edge, from: Stop | undefined, depth: number): boolean {
    const { step, offer = ANY } = edge
    const { sender, receiver } = partiesOf(edge.pair, this.#options.side)
    if (this.#takesAll(receiver, sender, depth)) return true
    if (!from) return this.#takesAll(receiver, allOf([offer, sender]), depth)
    if (typeof step === "object") return false
    const outer = partiesOf(from.pair, this.#options.side)
    // The sender may be unable to send this property or item at all.
    if (step !== undefined) return this.#inclusion.admitsAll(wherever(step, receiver), outer.sender)
    // Another branch may take what this one refuses, and another member may rule out what this one allows.
    const taken = allOf([offer, sender, outer.sender])
    return this.#takesAll(receiver, taken, depth) || this.#takesAll(outer.receiver, taken, depth)
  }

  isProved({ offer = ANY, demand }: Risk, stop: Stop): boolean {
    const { sender } = partiesOf(stop.pair, this.#options.side)
    return stop.isSafe || this.#takesAll(demand, allOf([offer, stop.offer ?? ANY, sender]), stop.depth)
  }

  /**
   * A whole value that the sender may send and the receiver refuses, if one is found. `name` is the
   * parameter's.
   */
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
      ![value, ...text.decodingsOf(value)].some((it) => this.#judge.admits(receiver, it))
    const question = { sent, within, refusedBy: [refusing, text.widened(receiver)], name, accepts }
    // Null and what is empty are the last resort, since not every style can write them.
    return this.#counterexamples.find({ ...question, isText: true }) ?? this.#counterexamples.find(question)
  }
}
