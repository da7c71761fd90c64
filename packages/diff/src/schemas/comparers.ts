import { Sameness, SentInclusion, type Side } from "@routewright/core"
import { Assessor } from "./assessor.ts"
import { SchemaComparer } from "./comparer.ts"
import { remarksOf } from "./remarks.ts"
import { type TextCarrier, TextReader } from "./text.ts"

export interface DiffOptions {
  /** `oneOf` is read as `anyOf`. */
  readonly isOneOfLenient?: boolean | undefined
}

/** How a value travels: with its types, as in JSON, or as text. */
export type Carrier = "typed" | TextCarrier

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
    const text = carrier === "typed" ? undefined : new TextReader(carrier)
    return new SchemaComparer(
      { side, sameness, inclusion, isXml: carrier === "xml" },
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
