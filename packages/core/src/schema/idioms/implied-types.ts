import type { Idioms } from "../../reading/idioms.ts"
import { childrenOf, dereference, JSON_TYPES, objectsOf, typesOf, type ValueType } from "../analysis.ts"
import { annotate, replace, unite } from "../construct.ts"
import { NUMBER_FORMATS } from "../formats.ts"
import type { RawSchema } from "../keywords/raw-schema.ts"
import type { ArraySchema, JsonType, ObjectSchema, RefSchema, Schema, UnionSchema } from "../model.ts"
import { isTypeless, isUnstated, statedPartOf } from "../unstated.ts"

/**
 * What a schema is there for: to describe a value, to describe one branch of a union, or only to add a
 * constraint.
 */
type Purpose = "value" | "branch" | "constraint"

type Types = ReadonlySet<ValueType>

/** The type that a schema without `type` suggests by a keyword that refuses nothing, such as `items: {}`. */
export function suggestedType(raw: RawSchema, type: JsonType): JsonType | "integer" | undefined {
  if (!raw.source.idioms.areFollowed) return undefined
  const format = String(raw.fields.format)
  if (type === "number" && NUMBER_FORMATS.has(format)) return format.startsWith("int") ? "integer" : type
  return (type === "array" && raw.has("items")) || (type === "object" && raw.has("properties"))
    ? type
    : undefined
}

/**
 * Gives a schema without `type` the types that its keywords speak of. This comes after merging, since any
 * member of an `allOf` may have the type that another lacks.
 */
export function implyTypes(roots: Iterable<Schema>, idioms: Idioms): void {
  const search = new Search(idioms)
  for (const root of roots) search.visit(root, "value", [])
  for (const [schema, meant] of search.changes) replace(schema, meant)
}

class Search {
  /** Applied at the end, so that every decision is based on the schemas as they were written. */
  readonly changes = new Map<Schema, Schema>()
  readonly #idioms: Idioms
  readonly #seen = new Set<Schema>()

  constructor(idioms: Idioms) {
    this.#idioms = idioms
  }

  /** `beside` are the other schemas that apply to the same value. */
  visit(schema: Schema, purpose: Purpose, beside: readonly Schema[]): void {
    if (purpose === "value" && beside.length === 0) {
      if (this.#seen.has(schema)) return
      this.#seen.add(schema)
    }
    switch (schema.kind) {
      case "ref":
        this.#keepMeaning(schema, purpose === "constraint", beside)
        break
      case "union":
        if (isTypeless(schema)) this.#narrow(schema, purpose, beside)
        for (const branch of schema.branches)
          this.visit(branch, purpose === "value" ? "branch" : purpose, beside)
        break
      case "tagged":
        for (const child of childrenOf(schema)) this.visit(child, "value", beside)
        break
      case "intersection":
        for (const member of schema.members)
          this.visit(member, purpose, [...beside, ...schema.members.filter((it) => it !== member)])
        break
      case "not":
        this.#visitTest(schema.schema, beside)
        break
      case "conditional":
        this.#visitTest(schema.condition, beside)
        for (const outcome of [schema.whenTrue, schema.whenFalse]) this.visit(outcome, "constraint", beside)
        break
      case "unevaluated":
        this.visit(schema.schema, purpose, beside)
        this.visit(schema.rest, "value", [])
        break
      case "array":
        this.#visitItems(schema, beside)
        break
      case "object":
        this.#visitProperties(schema, beside)
    }
  }

  #narrow(schema: UnionSchema, purpose: Purpose, beside: readonly Schema[]): void {
    const given = typesGivenBy(beside)
    const isChoice = purpose === "branch" || schema.branches.length > JSON_TYPES.length
    if (!given && (purpose === "constraint" || (isChoice && !schema.branches.some(declaresParts)))) return
    // If another schema gives the type, narrowing removes only values that fail anyway, so no hint is needed.
    const location = schema.location ?? schema.branches.find((it) => it.location)?.location
    if (!(given || !location ? this.#idioms.areFollowed : this.#idioms.follows("implied-type", location)))
      return
    const kept = schema.branches.filter((it) => !isUnstated(it) || given?.has(it.kind as ValueType))
    this.changes.set(schema, annotate(unite(kept), schema))
  }

  /**
   * A named schema without `type` is narrowed where it is defined. A reference that uses it as a constraint
   * must keep the literal meaning, so the other types are added back there.
   */
  #keepMeaning(schema: RefSchema, isConstraint: boolean, beside: readonly Schema[]): void {
    if (!this.#idioms.areFollowed || (!isConstraint && beside.length === 0)) return
    const target = dereference(schema)
    const given = typesGivenBy(beside)
    if (!isTypeless(target) || (!given && !isConstraint)) return
    const others = target.branches.filter(
      (it) => isUnstated(it) && (given?.has(it.kind as ValueType) ?? true),
    )
    if (others.length > 0)
      this.changes.set(schema, annotate(unite([{ kind: "ref", target: schema.target }, ...others]), schema))
  }

  /**
   * Visits a schema under `if`, `not` or `contains`. Nothing in it is narrowed, which would change the test's
   * result.
   */
  #visitTest(schema: Schema, beside: readonly Schema[]): void {
    if (schema.kind === "ref") this.#keepMeaning(schema, true, beside)
    const isSameValue = schema.kind !== "object" && schema.kind !== "array"
    for (const child of childrenOf(schema)) this.#visitTest(child, isSameValue ? beside : [])
  }

  #visitItems({ prefixItems = [], items, contains = [] }: ArraySchema, beside: readonly Schema[]): void {
    const others = beside.flatMap((it) => {
      const list = dereference(statedPartOf(it))
      return (list.kind === "array" && list.items) || []
    })
    for (const item of items ? [...prefixItems, items] : prefixItems) this.visit(item, "value", others)
    for (const { schema } of contains) this.#visitTest(schema, [])
  }

  #visitProperties(schema: ObjectSchema, beside: readonly Schema[]): void {
    const groups = beside.map(objectsOf)
    for (const [name, property] of schema.properties) {
      const declared = groups.map((objects) => objects.flatMap((it) => it.properties.get(name) ?? []))
      this.visit(
        property,
        "value",
        declared.flatMap((it) => (it.length > 0 ? unite(it) : [])),
      )
    }
    for (const [, other] of schema.patternProperties ?? []) this.visit(other, "value", [])
    if (schema.additionalProperties) this.visit(schema.additionalProperties, "value", [])
  }
}

/** The types that all of the schemas leave a value; undefined where none of them says anything of its type. */
function typesGivenBy(schemas: readonly Schema[]): Types | undefined {
  const [first, ...others] = schemas
    .map((it) => typesOf(statedPartOf(it)))
    .filter((types) => !JSON_TYPES.every((type) => types.has(type)))
  return first && new Set([...first].filter((type) => others.every((it) => it.has(type))))
}

function declaresParts(schema: Schema): boolean {
  return (schema.kind === "object" || schema.kind === "array") && childrenOf(schema).length > 0
}
