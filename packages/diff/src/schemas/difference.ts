import type { Sameness, Schema, SentInclusion, Side } from "@routewright/core"
import type { Severity } from "../change.ts"
import type { Versions } from "../versions.ts"

/** How two schemas differ in themselves, and the pairs of schemas inside them that may differ too. */
export interface Breakdown {
  readonly differences: readonly Difference[]
  readonly links: readonly Link[]
}

/** It says what changed. Whether that matters is left to proofs and values. */
export interface Difference {
  readonly code: string
  /** Completes a sentence about the schema, or about its property `key`. */
  readonly says: string
  readonly key?: string | undefined
  /** Where it is written, if not in the two schemas themselves. */
  readonly at?: Versions<Schema | undefined> | undefined
  /** Absent where nothing can be refused because of it. */
  readonly risk?: Risk | undefined
  /** Its severity where nothing is refused; `compatible` by default. */
  readonly mildest?: Severity | undefined
  /** Its severity where a value is refused; `breaking` by default. */
  readonly worst?: Severity | undefined
}

/** The difference is safe if those of the sender's values that fit `offer` all fit `demand`. */
export interface Risk {
  readonly offer?: Schema | undefined
  readonly demand: Schema
}

export interface Link {
  readonly pair: Versions<Schema>
  /** From a value to the part that `pair` judges. Absent where that is the value itself, as for a branch. */
  readonly step?: Step | undefined
  /** What makes a value take this way in the sender's schema, such as its tag. */
  readonly offer?: Schema | undefined
}

/** A property's name, an item's index, or a schema for the keys of a map. */
export type Step = string | number | Schema

export interface Context {
  readonly side: Side
  readonly isXml: boolean
  readonly sameness: Sameness
  readonly inclusion: SentInclusion
}

/** Whether each version admits all values of the other, or all that `aspects` ask. Then only the spelling differs. */
export function areEquivalent(
  pair: Versions<Schema>,
  { inclusion }: Context,
  aspects: Versions<Schema> = pair,
): boolean {
  const { admitsAll } = inclusion.literal
  return admitsAll(aspects.before, pair.after) && admitsAll(aspects.after, pair.before)
}
