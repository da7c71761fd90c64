import { anyOf, dereference, type EnumSchema, type Schema, typesOf } from "@routewright/core"
import { fingerprint } from "@routewright/typescript-common-runtime/schema"
import { both, partiesOf, type Versions } from "../versions.ts"
import { keywordChange, listed, quoted, quotedJson } from "../wording.ts"
import { areEquivalent, type Context, type Difference } from "./difference.ts"

/**
 * Reports the changed limits of one type, such as `maxLength`, as one difference. `limits` are the two
 * schemas without the parts that are compared elsewhere.
 */
export function limitDifferences(
  pair: Versions<Schema>,
  context: Context,
  limits: Versions<Schema> = pair,
): Difference[] {
  if (context.sameness.areSame(limits.before, limits.after) || areEquivalent(pair, context, limits)) return []
  const { before, after } = both(limits, keywordsOf)
  const changes = Object.keys({ ...before, ...after }).flatMap((keyword) => {
    const [old, now] = [before[keyword], after[keyword]]
    if (typeof old === "object" && typeof now === "object" && textOf(old) === textOf(now))
      return context.sameness.areSame(old, now) ? [] : `has a changed ${quoted(keyword)}`
    return textOf(old) === textOf(now) ? [] : keywordChange(keyword, textOf(old), textOf(now))
  })
  const risk = { demand: partiesOf(limits, context.side).receiver }
  return [{ code: "limits-changed", says: listed(changes) || "has other limits", risk }]
}

type Keyword = string | number | boolean | Schema | undefined

function textOf(value: Keyword): string | undefined {
  if (typeof value !== "object") return value === undefined ? undefined : String(value)
  const { kind } = dereference(value)
  return kind === "any" ? "true" : kind === "never" ? "false" : "{...}"
}

/** As an author would write them. */
function keywordsOf(it: Schema): Record<string, Keyword> {
  switch (it.kind) {
    case "string": {
      const pattern = it.patterns?.map(({ source }) => source).join(" and ")
      const format = it.formats && (it.declaredFormat ?? it.formats.join(" and "))
      return { minLength: it.minLength, maxLength: it.maxLength, pattern, format }
    }
    case "binary":
      return { minLength: it.minLength, maxLength: it.maxLength }
    case "number": {
      const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, format } = it
      const exact = Object.entries(it.exactBounds ?? {}).map(([bound, limit]) => [bound, limit?.toString()])
      return {
        type: it.integer ? "integer" : "number",
        format: it.declaredFormat ?? format,
        ...{ minimum, maximum, exclusiveMinimum, exclusiveMaximum, ...Object.fromEntries(exact) },
        multipleOf: it.multipleOf?.join(" and "),
      }
    }
    case "enum":
      return { enum: `[${it.values.map((value) => JSON.stringify(value)).join(", ")}]` }
    case "array": {
      const { minItems, maxItems, uniqueItems, contains = [] } = it
      const [first] = contains
      return {
        ...{ minItems, maxItems, uniqueItems: uniqueItems || undefined },
        contains: first && anyOf(contains.map(({ schema }) => schema)),
        minContains: first?.min === 1 ? undefined : first?.min,
        maxContains: first?.max,
      }
    }
    case "object": {
      const { minProperties, maxProperties, additionalProperties, propertyNames, patternProperties = [] } = it
      return {
        ...{ minProperties, maxProperties, additionalProperties, propertyNames },
        ...Object.fromEntries(
          patternProperties.map(([{ source }, part]) => [`patternProperties ${source}`, part]),
        ),
        dependentRequired: it.dependentRequired && JSON.stringify(Object.fromEntries(it.dependentRequired)),
      }
    }
    default:
      return {}
  }
}

export function enumDifferences(pair: Versions<EnumSchema>, { side }: Context): Difference[] {
  const { sender, receiver } = partiesOf(pair, side)
  const prints = both(pair, (it) => new Set((it.exactValues ?? it.values).map(fingerprint)))
  const isInBoth = (value: unknown) =>
    prints.before.has(fingerprint(value)) && prints.after.has(fingerprint(value))
  // Many clients are written to expect further values in a reply, but not those of another type.
  const hasGrown =
    side === "response" &&
    receiver.extensibility !== "closed" &&
    receiver.values.some(isInBoth) &&
    [...typesOf(sender)].every((type) => typesOf(receiver).has(type))

  return [pair.before, pair.after].flatMap((schema): Difference[] => {
    const all = schema.exactValues ?? schema.values
    const only = <Value>(values: readonly Value[]) => values.filter((_, index) => !isInBoth(all[index]))
    if (only(all).length === 0) return []
    const offer: Schema = { kind: "enum", values: only(schema.values), exactValues: only(all) }
    const words = listed(only<unknown>(all).map(quotedJson), "or")
    return [
      {
        ...(schema === pair.after
          ? { code: "enum-value-added", says: `may now be ${words}` }
          : { code: "enum-value-removed", says: `may no longer be ${words}` }),
        ...(schema === sender && {
          risk: { offer, demand: receiver },
          worst: hasGrown ? "possible" : "breaking",
        }),
      },
    ]
  })
}
