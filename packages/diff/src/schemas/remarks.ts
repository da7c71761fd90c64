// Remarks: annotations that refuse no value, but that a client may still depend on, such as `default`.
import { annotationOf, areTypeDisjoint, dereference, doubtOf, type Schema } from "@routewright/core"
import { fingerprint } from "@routewright/typescript-common-runtime/schema"
import { both, partiesOf, type Versions } from "../versions.ts"
import { keywordChange, listed, quoted, quotedJson } from "../wording.ts"
import type { Context, Difference } from "./difference.ts"

const KEYS = ["default", "declaredFormat", "ignored", "contentMediaType", "xml"] as const

/** A schema's remarks. If those of two schemas are equal, `remarkDifferences` finds nothing. */
export function remarksOf(schema: Schema): unknown[] {
  return [...KEYS.map((key) => annotationOf(schema, key)), knownValuesOf(schema)]
}

export function remarkDifferences(pair: Versions<Schema>, { side, isXml }: Context): Difference[] {
  // Beside a change of type, these go without saying.
  if (areTypeDisjoint([pair.before, pair.after])) return []
  const differences: Difference[] = []
  const of = <Key extends (typeof KEYS)[number]>(key: Key) => both(pair, (it) => annotationOf(it, key))
  const add = (code: string, key: keyof Schema, says: string, isRisky = true) => {
    const at = both(pair, (it) => (it[key] === undefined ? dereference(it) : it))
    differences.push({ code, says, at, mildest: isRisky ? "possible" : "compatible" })
  }
  const changeOf = (keyword: string, values: Versions<unknown>) => {
    const { before, after } = both(values, (it) => (typeof it === "string" ? it : JSON.stringify(it)))
    return keywordChange(keyword, before, after)
  }

  const defaults = of("default")
  if (differ(defaults)) add("default-changed", "default", changeOf("default", both(defaults, JSON.stringify)))

  const doubts = both(pair, (it) =>
    doubtOf({
      kind: "any",
      ignored: annotationOf(it, "ignored"),
      declaredFormat: annotationOf(it, "declaredFormat"),
    }),
  )
  const formats = of("declaredFormat")
  if (differ(doubts)) {
    const says = doubts.after
      ? `now has ${quoted(doubts.after)}`
      : `no longer has ${quoted(doubts.before ?? "")}`
    const isRisky = partiesOf(doubts, side).receiver !== undefined
    add("unchecked-keyword-changed", "declaredFormat", `${says}, which is not checked`, isRisky)
  } else if (
    differ(formats) &&
    [formats.before, formats.after].every((it) => it === "float" || it === "double")
  )
    add(
      "unchecked-keyword-changed",
      "declaredFormat",
      changeOf("format", formats),
      partiesOf(formats, side).sender === "double",
    )

  const types = of("contentMediaType")
  if (differ(types) && types.before && types.after)
    add("unchecked-keyword-changed", "contentMediaType", changeOf("contentMediaType", types))

  const xml = both(of("xml"), (it) => it ?? {})
  if (isXml && differ(xml)) add("xml-changed", "xml", changeOf("xml", xml))

  const known = both(pair, knownValuesOf)
  const dropped = known.before?.filter(
    (it) => known.after?.some((now) => !differ({ before: it, after: now })) === false,
  )
  if (dropped?.length) {
    const says = `no longer lists ${listed(dropped.map(quotedJson))} in \`x-extensible-enum\``
    add("enum-value-removed", "extensions", says, side === "request")
  }
  return differences
}

function differ({ before, after }: Versions<unknown>): boolean {
  return fingerprint(before) !== fingerprint(after)
}

function knownValuesOf(schema: Schema): readonly unknown[] | undefined {
  const values = annotationOf(schema, "extensions")?.["x-extensible-enum"]
  return Array.isArray(values) ? values : undefined
}
