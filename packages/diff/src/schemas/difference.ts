import type { Sameness, Schema, SentInclusion, Side } from "@routewright/core"
import type { Severity } from "../change.ts"
import type { Versions } from "../versions.ts"

/**
 * The differences between two schemas' own keywords, and the pairs of their sub-schemas, which may differ
 * too.
 */
export interface Breakdown {
  readonly differences: readonly Difference[]
  readonly edges: readonly Edge[]
}

/** One thing that changed. `Assessor` decides whether it matters. */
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

/**
 * How a difference could break: it is safe if all of the sender's values that fit `offer` also fit `demand`.
 */
export interface Risk {
  readonly offer?: Schema | undefined
  readonly demand: Schema
}

export interface Edge {
  readonly pair: Versions<Schema>
  /**
   * The way from a value to the part that `pair` describes. Absent if that is the value itself, as for a
   * branch.
   */
  readonly step?: Step | undefined
  /** The condition under which the sender's value follows this edge, such as having a branch's tag. */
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

/**
 * Whether each version admits all values of the other, so that only the spelling differs. `aspects` narrows
 * the question to some keywords.
 */
export function areEquivalent(
  pair: Versions<Schema>,
  { inclusion }: Context,
  aspects: Versions<Schema> = pair,
): boolean {
  const { admitsAll } = inclusion.literal
  return admitsAll(aspects.before, pair.after) && admitsAll(aspects.after, pair.before)
}
