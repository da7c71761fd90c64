import {
  areTypeDisjoint,
  dereference,
  isBareType,
  type Schema,
  type TaggedCase,
  type TaggedSchema,
  typesOf,
  type UnionSchema,
} from "@routewright/core"
import { literal } from "../syntax/literals.ts"
import { list } from "./source.ts"
import { isPlainObject } from "./structures.ts"
import type { Writer } from "./writer.ts"

export function writeUnion(schema: UnionSchema, writer: Writer): string {
  const { syntax, decisions } = writer.context
  const { branches } = schema
  const isExclusive = decisions.policy.isExclusive(schema)

  const others = branches.filter((branch) => branch.kind !== "null")
  const bound = branches.filter((branch) => !isBareType(branch) || decisions.mappings.of(branch))
  if (isTypeless(branches) && bound.length > 0) {
    return writer.call("whenType", schema, writer.untyped.mention(narrowed(schema, bound)))
  }
  if (
    others.length === branches.length - 1 &&
    (!isExclusive || !others.some((it) => typesOf(it).has("null")))
  ) {
    return syntax.nullable(writer.mention(narrowed(schema, others)))
  }
  if (areTypeDisjoint(branches) || (!isExclusive && branches.every(isScalar))) {
    return syntax.union(branches.map((branch) => writer.mention(branch)))
  }

  const tagged = others.length === branches.length && decisions.policy.tagsOf(schema)
  if (tagged) return writeTagged(tagged, writer, schema)
  if (!isExclusive) return writer.call("anyOf", schema, writer.argumentList(branches))
  return writer.call(
    "oneOf",
    schema,
    writer.argumentList(branches),
    ...exclusionOf(schema, writer, namesOf(branches)),
  )
}

/** A union that drops the values which match its `writeOnly` branches. */
export function writePartlySecret(schema: Schema, writer: Writer): string {
  const union = dereference(schema)
  if (union.kind !== "union") return writer.mention(schema)
  const branches = list(union.branches.map((branch) => writer.untyped.value(branch)))
  if (!writer.context.decisions.policy.isExclusive(union)) return writer.call("anyOf", schema, branches)
  return writer.call("oneOf", schema, branches, ...exclusionOf(union, writer))
}

/**
 * The further arguments of the `oneOf` helper: the branches' names, and their written forms if it must
 * compare those.
 */
function exclusionOf(union: UnionSchema, writer: Writer, names?: string): string[] {
  if (!writer.context.decisions.policy.comparesAsWritten(union)) return names ? [names] : []
  return [names ?? "[]", writer.asWritten.argumentList(union.branches)]
}

/** The argument by which an issue names the branches that a value matches, if any has a name. */
function namesOf(branches: readonly Schema[]): string | undefined {
  if (!branches.some((branch) => branch.kind === "ref")) return undefined
  return list(branches.map((branch) => (branch.kind === "ref" ? literal(branch.target.name) : "undefined")))
}

/** Whether a union has one branch for each type, which is how the model expresses a schema without `type`. */
function isTypeless(branches: readonly Schema[]): boolean {
  const kinds = new Set(branches.map((branch) => branch.kind))
  const types = ["object", "array", "string", "number", "boolean", "null"] as const
  return branches.length === types.length && types.every((type) => kinds.has(type))
}

function narrowed(union: UnionSchema, branches: readonly Schema[]): Schema {
  const [first] = branches
  return first && branches.length === 1 ? first : { ...union, branches }
}

/** Scalars come out as they went in, so it does not matter which of several branches takes one. */
function isScalar(schema: Schema): boolean {
  const types = typesOf(schema)
  return !types.has("object") && !types.has("array")
}

export function writeTagged(schema: TaggedSchema, writer: Writer, original: Schema = schema): string {
  const { syntax, decisions } = writer.context
  const { property, cases, fallback } = schema
  if (
    syntax.discriminatedUnion &&
    !fallback &&
    cases.length > 0 &&
    cases.every((it) => statesOwnTags(it, property, writer))
  ) {
    return syntax.discriminatedUnion(
      property,
      cases.map((it) => writer.mention(it.schema)),
    )
  }

  const inner = writer.untyped
  const entries = cases.map(({ tags, schema }) =>
    list([literal(tags.length === 1 ? (tags[0] ?? tags) : tags), inner.mention(schema)]),
  )
  const untagged = decisions.policy.untaggedCases(schema)
  if (untagged.length > 0)
    entries.push(list(["undefined", inner.call("anyOf", schema, inner.argumentList(untagged))]))
  return writer.call(
    "tagged",
    original,
    literal(property),
    list(entries),
    ...(fallback ? [inner.mention(fallback)] : []),
  )
}

/**
 * Whether the library can read a branch's tags from it. It does so at once, so no part of that can be lazy.
 */
function statesOwnTags({ schema, tags }: TaggedCase, property: string, { context }: Writer): boolean {
  const isDirect = (start: Schema | undefined): boolean =>
    start === undefined ||
    (context.constantFor(start)?.isDirect !== false &&
      (start.kind !== "ref" || isDirect(start.target.schema)))
  const object = dereference(schema)
  const values = context.decisions.policy.requiredValues(schema, property)
  return (
    object.kind === "object" &&
    isPlainObject(object) &&
    !context.decisions.mappings.through(schema) &&
    values?.length === tags.length &&
    tags.every((tag, index) => values[index] === tag) &&
    isDirect(schema) &&
    isDirect(object.properties.get(property))
  )
}
