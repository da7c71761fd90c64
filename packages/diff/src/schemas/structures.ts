import {
  ANY,
  type ArraySchema,
  allOf,
  dereference,
  isDropped,
  itemOf,
  not,
  type ObjectSchema,
  requiredOf,
  type Schema,
  schemasAt,
} from "@routewright/core"
import { both, isInBoth, pairUp, partiesOf, type Versions } from "../versions.ts"
import type { Breakdown, Context, Difference, Edge } from "./difference.ts"
import { limitDifferences } from "./keywords.ts"

export function arrayBreakdown(pair: Versions<ArraySchema>, context: Context): Breakdown {
  const length = Math.max(pair.before.prefixItems?.length ?? 0, pair.after.prefixItems?.length ?? 0) + 1
  const limits = both(pair, (it) => ({ ...it, prefixItems: undefined, items: undefined }))
  return {
    differences: limitDifferences(pair, context, limits),
    edges: Array.from({ length }, (_, index) => ({
      pair: both(pair, (it) => itemOf(it, index)),
      step: index,
    })),
  }
}

export function objectBreakdown(pair: Versions<ObjectSchema>, context: Context): Breakdown {
  const names = [
    ...new Set([pair.before, pair.after].flatMap((it) => [...it.properties.keys(), ...it.required])),
  ]
  const required = both(pair, (it) => new Set(requiredOf(it, context.side)))
  const differences: Difference[] = []
  const edges: Edge[] = []
  for (const name of names) {
    const isRequired = both(required, (it) => it.has(name))
    const sent = {
      before: sentAt(pair.before, name, isRequired.before, context),
      after: sentAt(pair.after, name, isRequired.after, context),
    }
    if (isInBoth(sent)) edges.push({ pair: sent, step: name })
    const difference = presenceDifference(pair, name, sent, isRequired, context)
    if (difference) differences.push(difference)
  }

  const maps = mapEdges(pair, names, context)
  const withoutEdge = (part: Schema) =>
    maps.some((it) => [it.pair.before, it.pair.after].includes(part)) ? ANY : part
  const limits = both(
    pair,
    (it): Schema => ({
      ...it,
      properties: new Map(names.map((name) => [name, ANY])),
      required: new Set(),
      patternProperties: it.patternProperties?.map(([pattern, part]) => [pattern, withoutEdge(part)]),
      additionalProperties: it.additionalProperties && withoutEdge(it.additionalProperties),
    }),
  )
  return {
    differences: [...differences, ...limitDifferences(pair, context, limits)],
    edges: [...edges, ...maps],
  }
}

/** The schema of a property, if the object names it and sends it on this side. */
function sentAt(
  object: ObjectSchema,
  name: string,
  isRequired: boolean,
  { side }: Context,
): Schema | undefined {
  const declared = object.properties.get(name)
  if (declared) return isDropped(declared, side) ? undefined : declared
  return isRequired ? allOf(schemasAt(object, name)) : undefined
}

function presenceDifference(
  pair: Versions<ObjectSchema>,
  name: string,
  sent: Versions<Schema | undefined>,
  isRequired: Versions<boolean>,
  { side }: Context,
): Difference | undefined {
  if (!sent.before === !sent.after && isRequired.before === isRequired.after) return undefined
  const at = both(pair, (it) => it.properties.get(name))
  const value = isInBoth(sent) ? ANY : allOf(schemasAt(partiesOf(pair, side).receiver, name))
  const required = new Set(partiesOf(isRequired, side).receiver ? [name] : [])
  const demand: Schema = { kind: "object", properties: new Map([[name, value]]), required }
  const about = { key: name, at, risk: { demand } }

  if (isInBoth(sent)) {
    const state = isRequired.after ? "required" : "optional"
    return { ...about, code: `property-${state}`, says: `is now ${state}` }
  }
  const mark = side === "request" ? "`readOnly`" : "`writeOnly`"
  if (sent.after) {
    const state = isRequired.after ? "required" : "optional"
    const wasForbidden = side === "response" && value.kind === "never"
    const says = at.before
      ? `is no longer ${mark}`
      : `is new, and ${wasForbidden ? "was not allowed before" : state}`
    return { ...about, code: "property-added", says }
  }
  // A removal is possibly breaking: clients may read the property, or rely on its effect.
  const says = at.after ? `is now ${mark}` : at.before ? "is removed" : "is no longer required"
  return { ...about, code: "property-removed", says, mildest: at.before ? "possible" : "compatible" }
}

/** Edges between the two versions' `patternProperties` and `additionalProperties`. */
function mapEdges(pair: Versions<ObjectSchema>, names: readonly string[], { side }: Context): Edge[] {
  const matching = (pattern: RegExp): Schema => ({ kind: "string", patterns: [pattern] })
  const { propertyNames = ANY } = partiesOf(pair, side).sender
  const keys = (...own: Schema[]) =>
    allOf([...own, { kind: "string" }, propertyNames, not({ kind: "enum", values: names })])
  const patterns = both(pair, (it) => it.patternProperties ?? [])
  const edges = pairUp(patterns, ([a], [b]) => a.source === b.source)
    .filter(isInBoth)
    .map(
      (entries): Edge => ({
        pair: both(entries, ([, part]) => part),
        step: keys(matching(entries.before[0])),
      }),
    )

  const others = both(pair, (it) => it.additionalProperties)
  if (!isInBoth(others) || [others.before, others.after].some((it) => dereference(it).kind === "never"))
    return edges
  const unmatched = [...patterns.before, ...patterns.after].map(([pattern]) => not(matching(pattern)))
  return [...edges, { pair: others, step: keys(...unmatched) }]
}
