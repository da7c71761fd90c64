import type { Located } from "../../location.ts"
import { JSON_TYPES } from "../analysis.ts"
import { ANY, unite } from "../construct.ts"
import type { MergeLevel } from "../merging/copies.ts"
import { intersect } from "../merging/merge.ts"
import type { Evaluation, Schema, UnevaluatedSchema } from "../model.ts"
import { unstated } from "../unstated.ts"
import { type DynamicScope, enterResource, scopeInside, targetsOf } from "./dynamic-scope.ts"
import { readPattern } from "./patterns.ts"
import type { RawSchema } from "./raw-schema.ts"
import { dependentSchemas, objectWith } from "./read-logic.ts"

type Parts = UnevaluatedSchema["of"]
type ReadIn = (node: Located, scope: DynamicScope) => Schema

const KEYWORDS = { properties: "unevaluatedProperties", items: "unevaluatedItems" } as const

/** Adds `unevaluatedProperties` and `unevaluatedItems` to what the rest of a schema says. */
export function readUnevaluated(
  schema: Schema,
  raw: RawSchema,
  scope: DynamicScope,
  level: MergeLevel,
  read: ReadIn,
): Schema {
  let result = schema
  for (const of of ["properties", "items"] as const) {
    const node = raw.child(KEYWORDS[of])
    if (!node) continue
    const evaluated = findEvaluations(of, raw, scope, read)
    if (evaluated.some((it) => it.all && it.when.length === 0)) continue
    const rest = read(node, scope)
    const isStatic = evaluated.every((it) => it.when.length === 0 && !it.contains)
    result = isStatic
      ? intersect([result, closure(of, evaluated, rest)], level)
      : { kind: "unevaluated", of, schema: result, evaluated, rest }
  }
  return result
}

/** Whether either keyword is written anywhere in a value. */
export function holdsUnevaluated(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false
  return (
    KEYWORDS.properties in value || KEYWORDS.items in value || Object.values(value).some(holdsUnevaluated)
  )
}

/**
 * Expresses `unevaluated…` by `additionalProperties` or `items`, which is possible if the same keys or items
 * are evaluated for every value.
 */
function closure(of: Parts, evaluated: readonly Evaluation[], rest: Schema): Schema {
  const names = evaluated.flatMap((it) => it.names ?? [])
  const patterns = evaluated.flatMap((it) => it.patterns ?? [])
  const prefix = Math.max(0, ...evaluated.map((it) => it.prefix ?? 0))
  const closed: Schema =
    of === "items"
      ? { kind: "array", prefixItems: prefix === 0 ? undefined : Array(prefix).fill(ANY), items: rest }
      : {
          kind: "object",
          properties: new Map(names.map((name) => [name, ANY])),
          required: new Set(),
          patternProperties: patterns.length === 0 ? undefined : patterns.map((pattern) => [pattern, ANY]),
          additionalProperties: rest,
        }
  return unite(JSON_TYPES.map((type) => (type === closed.kind ? closed : unstated(type))))
}

/** Works on the schema as written, because merging does not keep track of what each keyword evaluated. */
function findEvaluations(of: Parts, root: RawSchema, rootScope: DynamicScope, read: ReadIn): Evaluation[] {
  const { description } = root.source

  function visit(raw: RawSchema, outer: DynamicScope, path: readonly object[]): Evaluation[] {
    if (path.includes(raw.fields)) return []
    const scope = scopeInside(raw, outer)
    const coversRest =
      raw.has(of === "items" ? "items" : "additionalProperties") || (raw !== root && raw.has(KEYWORDS[of]))
    if (coversRest) return [{ when: [], all: true }]

    const descend = (node: Located, inner = scope) => visit(raw.open(node), inner, [...path, raw.fields])
    const descendIf = (condition: () => Schema, node: Located | undefined) => {
      const found = node ? descend(node) : []
      const guard = found.length > 0 ? [condition()] : []
      return found.map((it) => ({ ...it, when: [...guard, ...it.when] }))
    }
    const test = raw.child("if")
    return [
      ...ownEvaluation(of, raw, (node) => read(node, scope)),
      ...targetsOf(raw, scope).flatMap((target) =>
        descend(target, enterResource(scope, target.location, description)),
      ),
      ...raw.children("allOf").flatMap((member) => descend(member)),
      ...[...raw.children("anyOf"), ...raw.children("oneOf")].flatMap((branch) =>
        descendIf(() => read(branch, scope), branch),
      ),
      ...(test ? [test, raw.child("then")].flatMap((node) => descendIf(() => read(test, scope), node)) : []),
      ...(test ? descendIf(() => ({ kind: "not", schema: read(test, scope) }), raw.child("else")) : []),
      ...dependentSchemas(raw).flatMap(([name, node]) => descendIf(() => objectWith(name), node)),
    ]
  }
  return visit(root, rootScope, [])
}

function ownEvaluation(of: Parts, raw: RawSchema, read: (node: Located) => Schema): Evaluation[] {
  if (of === "items") {
    const prefix = raw.list("prefixItems")?.length
    const contains = raw.child("contains")
    return prefix || contains ? [{ when: [], prefix, contains: contains && read(contains) }] : []
  }
  const names = raw.entries("properties").map(([name]) => name)
  const patterns = raw
    .entries("patternProperties")
    .map(([source]) => readPattern(source, raw, "patternProperties") ?? /(?:)/u)
  return names.length + patterns.length > 0 ? [{ when: [], names, patterns }] : []
}
