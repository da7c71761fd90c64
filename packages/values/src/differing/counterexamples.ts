import {
  allOf,
  comparePatterns,
  dereference,
  Judge,
  matching,
  type Schema,
  type SentInclusion,
} from "@routewright/core"
import type { Choice } from "../fitting/choices.ts"
import { Finder, type SearchContext } from "../fitting/finder.ts"
import { startingSlot } from "../fitting/slot.ts"
import { Values, type ValuesOptions } from "../values.ts"
import { oppositesOf } from "./opposites.ts"

export interface Question {
  /** The value is valid under this schema. */
  readonly sent: Schema
  /** It also fits this one, which says where in `sent` to look. */
  readonly within: Schema
  /** It is refused by each of these. The search works on them in order. */
  readonly refusedBy: readonly Schema[]
  /** The name of the parameter or header, from which a plausible value is guessed. */
  readonly name?: string | undefined
  /** The value holds no null and nothing empty. */
  readonly isText?: boolean | undefined
  readonly accepts?: ((value: unknown) => boolean) | undefined
}

/** Bounds the time that one question takes. */
const MOST_TRIES = 150
const LONGEST_LIST = 10_001
/**
 * How many steps a search may take from its first value. A shallow search goes first, since it gives the
 * simplest values.
 */
const DEPTHS = [2, 12]

/** Finds values that one schema admits and another refuses. The runtime's rules have judged each one. */
export class Counterexamples {
  readonly #context: Omit<SearchContext, "isText">
  readonly #values: Values
  readonly #inclusion: SentInclusion

  /** `inclusion` lets the search skip directions in which it can prove that no value exists. */
  constructor(options: ValuesOptions, inclusion: SentInclusion) {
    this.#context = {
      judge: new Judge(options),
      side: options.side,
      seed: options.seed ?? 1,
      moreTexts,
      longestList: LONGEST_LIST,
    }
    this.#values = new Values(options)
    this.#inclusion = inclusion
  }

  /** Undefined where none is found, which proves nothing. */
  find({ sent, within, refusedBy, name = "", isText = false, accepts }: Question): unknown {
    const { judge, side } = this.#context
    const offer = allOf([within, sent])
    const admitting = (value: unknown) => refusedBy.find((it) => judge.admits(it, value))
    const answerOf = (value: unknown) =>
      this.#values.valid(sent, value, { isText, accepts: (it) => !admitting(it) && (accepts?.(it) ?? true) })
    let tries = 0

    const search = (steps: readonly Schema[], depth: number): unknown => {
      const schemas = [within, ...steps, sent]
      const value = this.#fitting(schemas, name, isText)
      if (value === undefined) return undefined
      const demand = admitting(value)
      if (!demand) {
        const isAnswer = (it: unknown) => answerOf(it) !== undefined
        return answerOf(isAnswer(value) ? value : this.#fitting(schemas, name, isText, isAnswer))
      }
      if (steps.length >= depth) return undefined

      const isMet = (schema: Schema, more: readonly Schema[] = []) =>
        this.#inclusion.admitsAll(schema, allOf([offer, ...[...steps, ...more].map(matching)]))
      for (const step of oppositesOf(demand, value, { judge, side, isMet, keyFitting: this.keyFitting })) {
        if (isMet(demand, [step])) continue
        if (++tries > MOST_TRIES) return undefined
        const found = search([...steps, step], depth)
        if (found !== undefined) return found
      }
      return undefined
    }

    for (const depth of DEPTHS) {
      tries = 0
      const found = search([], depth)
      if (found !== undefined) return found
    }
    return undefined
  }

  /** A name for a property. */
  readonly keyFitting = (schemas: readonly Schema[]): string | undefined => {
    const key = this.#fitting(schemas, "", false)
    return typeof key === "string" ? key : undefined
  }

  #fitting(
    schemas: readonly Schema[],
    name: string,
    isText: boolean,
    accepts?: (value: unknown) => boolean,
  ): unknown {
    const slot = { ...startingSlot(name, "none"), followsEarlier: true }
    return new Finder({ ...this.#context, isText }).find(schemas, slot, accepts)
  }
}

/** Two patterns may differ in so few texts that chance would never hit one. */
function* moreTexts({ leaves, passed }: Choice): Generator<string> {
  const strings = leaves.filter((it) => it.kind === "string")
  const offered = {
    patterns: strings.flatMap((it) => it.patterns ?? []),
    minLength: Math.max(...strings.map((it) => it.minLength ?? 0)),
    maxLength: Math.min(...strings.map((it) => it.maxLength ?? Infinity)),
  }
  for (const schema of passed) {
    const excluded = schema.kind === "not" ? dereference(schema.schema) : undefined
    const text = excluded?.kind === "string" && comparePatterns(excluded, offered)
    if (typeof text === "string") yield text
  }
}
