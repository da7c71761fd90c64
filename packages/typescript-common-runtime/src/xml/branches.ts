// Picks the branch of a union by which a value is written. That only affects XML names and node types.
import { readKey, typeOf } from "../schema/values/value-type.ts"
import { type Alternative, alternativesOf, itemOf, propertyOf } from "./alternatives.ts"
import { placesOf } from "./claims.ts"
import type { XmlLayout } from "./layout.ts"
import { MISFIT } from "./scalars.ts"

/** How far into a value the choice looks, which keeps its cost from growing with the value's depth. */
const LEVELS = 3

export function branchFor(value: unknown, layout: XmlLayout): Alternative {
  const places = placesOf(layout)
  if (places.length < 2) return places[0] ?? { type: "any" }
  const misfits = places.map((it) => misfitOf(value, it, LEVELS))
  return places[misfits.indexOf(Math.min(...misfits))] as Alternative
}

function misfitOf(value: unknown, alternative: Alternative, levels: number): number {
  const { type, values, tag, required = [] } = alternative
  if (type === "any") return MISFIT.text
  if (type !== (typeof value === "bigint" ? "number" : typeOf(value))) return MISFIT.wrong
  if (typeof value !== "object" || value === null)
    return values?.every((it) => it !== value) ? MISFIT.wrong : 0
  if (levels === 0) return 0

  const within = (part: unknown, layout: XmlLayout) =>
    Math.min(MISFIT.wrong, ...alternativesOf(layout).map((it) => misfitOf(part, it, levels - 1)))
  if (Array.isArray(value)) return value.length > 0 ? within(value[0], itemOf(alternative, 0)) : 0

  const entries = value as Record<string, unknown>
  if (tag?.values.every((it) => it !== readKey(entries, tag.property))) return Number.POSITIVE_INFINITY
  let misfit = required.filter((key) => readKey(entries, key) === undefined).length * MISFIT.wrong
  for (const [key, part] of Object.entries(entries)) {
    const layout = propertyOf(alternative, key) ?? alternative.additionalProperties
    if (part !== undefined) misfit += layout ? within(part, layout) : MISFIT.undeclared
  }
  return misfit
}
