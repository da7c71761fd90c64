import { didYouMean } from "../../diagnostics/suggest.ts"
import { within } from "../../location.ts"
import { field, fieldsOf, itemsOf } from "../../values.ts"
import type { RawSchema } from "./raw-schema.ts"

const LISTS = ["allOf", "anyOf", "oneOf"]
const SINGLES = ["if", "then", "else", "not"]
const COMBINING = new Set([...LISTS, ...SINGLES])

/** Hints at a name in `required` that no schema of the same value declares, but that nearly matches one. */
export function checkRequiredNames(root: RawSchema): void {
  const isCombined = root.hasAny(COMBINING)
  if (!isCombined && !root.has("required")) return
  const undeclared = (isCombined ? around(root, false) : [root]).flatMap(({ fields, location }) =>
    Array.isArray(fields.required) &&
    !fields.required.every((name) => typeof name === "string" && name in fieldsOf(fields.properties))
      ? itemsOf({ value: fields.required, location: within(location, "required") })
      : [],
  )
  if (undeclared.length === 0) return
  const all = around(root, true)
  const declared = new Set(all.flatMap(({ fields }) => Object.keys(fieldsOf(fields.properties))))
  const required = new Set(undeclared.map((it) => it.value))
  const candidates = [...declared].filter((name) => !required.has(name))
  for (const { value: name, location } of undeclared) {
    const advice = typeof name === "string" && !declared.has(name) && didYouMean(name, candidates)
    if (!advice) continue
    const message = `\`${name}\` is required, but no property has that name.`
    root.source.reporter.hint({ code: "unknown-required-name", message, advice, location })
  }
}

/** A schema and its sub-schemas that apply to the same value, such as those of `allOf` and `if`. */
function around(root: RawSchema, throughReferences: boolean): RawSchema[] {
  const found = new Map<unknown, RawSchema>([[root.fields, root]])
  for (const raw of found.values()) {
    const node = { value: raw.fields, location: raw.location }
    const nodes = [
      ...LISTS.flatMap((keyword) => itemsOf(field(node, keyword))),
      ...SINGLES.flatMap((keyword) => raw.child(keyword) ?? []),
      (throughReferences && raw.target()) || [],
    ].flat()
    for (const next of nodes) {
      if (!found.has(next.value)) found.set(next.value, raw.open(next))
    }
  }
  return [...found.values()]
}
