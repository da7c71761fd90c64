import { Sameness, SentInclusion, type Side } from "@routewright/core"
import { Assessor } from "./assessor.ts"
import { SchemaComparer } from "./comparer.ts"
import { remarksOf } from "./remarks.ts"
import { TextReader } from "./text.ts"

export interface DiffOptions {
  /** `oneOf` is read as `anyOf`. */
  readonly isOneOfLenient?: boolean | undefined
}

/** How a value travels: with its types, or as text in which a list's items are repeated or joined. */
export type Carrier = "typed" | "repeated text" | "joined text"

export type ComparerFor = (side: Side, carrier: Carrier) => SchemaComparer

/** Comparers that share what they learn, so that a schema which many operations use is worked out once. */
export function createComparers(options: DiffOptions): ComparerFor {
  const sameness = new Sameness(remarksOf)
  const inclusions = {
    request: new SentInclusion({ ...options, side: "request" }),
    response: new SentInclusion({ ...options, side: "response" }),
  }
  const comparers = new Map<string, SchemaComparer>()

  function create(side: Side, carrier: Carrier): SchemaComparer {
    const inclusion = inclusions[side]
    const text = carrier === "typed" ? undefined : new TextReader(carrier === "repeated text")
    return new SchemaComparer(
      { side, sameness, inclusion },
      new Assessor({ ...options, side }, inclusion, text),
    )
  }

  return (side, carrier) => {
    const key = `${side} ${carrier}`
    const comparer = comparers.get(key) ?? create(side, carrier)
    comparers.set(key, comparer)
    return comparer
  }
}
