import { dereference, PairMap, type Schema } from "@routewright/core"
import { type Finding, keyOf, type Report } from "../findings.ts"
import { both, partiesOf, type Versions } from "../versions.ts"
import type { Assessor } from "./assessor.ts"
import { breakdownOf } from "./breakdown.ts"
import type { Breakdown, Context, Difference, Edge } from "./difference.ts"
import { remarkDifferences } from "./remarks.ts"
import { placesOf, type Stop, subjectOf } from "./stop.ts"

/** The body, parameter or header whose schemas are being compared. */
export interface Whole {
  /** Such as "the request body". */
  readonly subject: string
  /** Of a parameter or a header. */
  readonly name?: string | undefined
  /** The values that can travel there, where not all can. */
  readonly writable?: Schema | undefined
  /** Gives the place of a change where the schemas have none. */
  readonly at: Versions<Pick<Schema, "location">>
}

/** How many of a difference's places are searched for a refused value before giving up. */
const MOST_SEARCHES = 3

/**
 * Walks two schemas side by side and reports each difference. The walk only names and locates them. A
 * difference is compatible only with a proof, and breaking only with a refused value.
 */
export class SchemaComparer {
  readonly #context: Context
  readonly #assessor: Assessor
  readonly #breakdowns = new PairMap<Breakdown>()
  readonly #remarks = new WeakMap<Edge, readonly Difference[]>()
  readonly #safeEdges = new WeakMap<Edge, boolean[]>()
  readonly #unexplained = new PairMap<Difference>()
  readonly #searches = new Map<string, { count: number; isFound: boolean }>()

  constructor(context: Context, assessor: Assessor) {
    this.#context = context
    this.#assessor = assessor
  }

  compare(pair: Versions<Schema>, whole: Whole, report: Report): void {
    if (!this.#differs({ pair })) return
    const root = this.#stopAt({ pair, offer: whole.writable }, undefined)
    const stops = [root]
    const visited = new PairMap<{ isSafe: boolean }>()
    let isExplained = false
    /** Returns whether the difference may be why the receiver refuses something. */
    const tell = (difference: Difference, stop: Stop) => {
      const isRisky = difference.risk !== undefined && !this.#assessor.isProved(difference.risk, stop)
      this.#report(difference, isRisky, stop, whole, report)
      isExplained ||= isRisky
      return isRisky
    }

    for (const stop of stops) {
      for (const it of this.#remarksAt(stop)) tell(it, stop)
      const { before, after } = both(stop.pair, dereference)
      const earlier = visited.get(before, after)
      if (earlier && (stop.isSafe || !earlier.isSafe)) continue
      visited.set(before, after, stop)

      const { differences, edges } = this.#breakdownOf({ before, after })
      const risky = differences.filter((it) => tell(it, stop))
      const inner = edges.map((it) => this.#stopAt(it, stop))
      for (const it of inner) stops.push(it)
      if (!stop.isSafe && risky.length === 0 && inner.every((it) => it.isSafe))
        tell(this.#unexplainedAt(stop), stop)
    }
    if (!root.isSafe && !isExplained) tell(this.#unexplainedAt(root), root)
  }

  readonly #differs = ({ pair }: Edge): boolean => !this.#context.sameness.areSame(pair.before, pair.after)

  #breakdownOf(pair: Versions<Schema>): Breakdown {
    const known = this.#breakdowns.get(pair.before, pair.after)
    if (known) return known
    const { differences, edges } = breakdownOf(pair, this.#context)
    return this.#breakdowns.set(pair.before, pair.after, { differences, edges: edges.filter(this.#differs) })
  }

  #stopAt(edge: Edge, from: Stop | undefined): Stop {
    const { pair, step, offer } = edge
    const depth = this.#assessor.depthAfter(edge, from?.depth ?? 0)
    const byDepth = this.#safeEdges.get(edge) ?? []
    this.#safeEdges.set(edge, byDepth)
    if (!from?.isSafe) byDepth[depth] ??= this.#assessor.isSafe(edge, from, depth)
    return { pair, step, offer, edge, from, depth, isSafe: from?.isSafe || byDepth[depth] === true }
  }

  /** A branch's remarks are also its union's, and are reported there. */
  #remarksAt({ edge, from, step }: Stop): readonly Difference[] {
    if (from && step === undefined) return []
    const remarks = this.#remarks.get(edge) ?? remarkDifferences(edge.pair, this.#context)
    this.#remarks.set(edge, remarks)
    return remarks
  }

  /** The difference to report if inclusion has no proof, although no part of the schemas explains why. */
  #unexplainedAt({ pair }: Stop): Difference {
    const { before, after } = both(pair, dereference)
    const risk = { demand: partiesOf(pair, this.#context.side).receiver }
    const difference = { code: "schema-changed", says: "has changed in which values it admits", risk }
    return this.#unexplained.get(before, after) ?? this.#unexplained.set(before, after, difference)
  }

  #report(difference: Difference, isRisky: boolean, stop: Stop, whole: Whole, report: Report): void {
    const { risk, mildest = "compatible", worst = "breaking" } = difference
    const finding = describe(difference, stop, whole)
    if (!isRisky || !risk) {
      report({ ...finding, severity: mildest })
      return
    }

    const key = keyOf(finding)
    const searches = this.#searches.get(key) ?? { count: 0, isFound: false }
    this.#searches.set(key, searches)
    const maySearch = !searches.isFound && searches.count++ < MOST_SEARCHES
    const value = maySearch ? this.#assessor.refusedValue(risk, stop, whole.name) : undefined
    searches.isFound ||= value !== undefined
    const refusedBy = this.#context.side === "request" ? "new" : "old"
    report({
      ...finding,
      severity: searches.isFound ? worst : "possible",
      evidence: value === undefined ? undefined : { value, of: whole.subject, refusedBy },
    })
  }
}

function describe(difference: Difference, stop: Stop, whole: Whole): Omit<Finding, "severity"> {
  const { code, says, key, at = placesOf(stop) } = difference
  const holderIn = (version: "before" | "after") => {
    let holder: Stop | undefined = stop
    while (holder && !dereference(holder.pair[version]).location) holder = holder.from
    return holder ? dereference(holder.pair[version]) : whole.at[version]
  }
  const property = key === undefined ? undefined : { key, schema: at.after ?? at.before }
  const inside = { before: holderIn("before"), after: holderIn("after") }
  return { code, subject: subjectOf(stop, whole.subject, property), says, at, inside, knownBy: "place" }
}
