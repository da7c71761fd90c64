import { annotationOf, areTypeDisjoint, dereference, objectsOf, schemasAt } from "../schema/analysis.ts"
import { ANY, NULL } from "../schema/construct.ts"
import type {
  ArraySchema,
  ConditionalSchema,
  Containment,
  EnumSchema,
  IntersectionSchema,
  Json,
  ObjectSchema,
  Schema,
  TaggedSchema,
  UnionSchema,
} from "../schema/model.ts"
import { hasDefaults, isEndless } from "./defaults.ts"
import { openTypeOf } from "./enums.ts"
import { membersOf, outputList, outputMembersOf, outputWhenTrue } from "./members.ts"
import { isParameters } from "./parts.ts"
import { searchFor } from "./search.ts"
import { hasSecretBranch, holdsDropped, isDropped, type Side } from "./sides.ts"
import { inferTags } from "./tags.ts"

export interface PolicyOptions {
  /** Without one a schema is read as it is written: nothing is dropped, and no enum is open. */
  readonly side?: Side | undefined
  /** What the side leaves out is not required, but is delivered if it comes. That is how a webhook is received. */
  readonly keepsMarked?: boolean | undefined
  readonly fillsDefaults?: boolean | undefined
  /** For enums that do not say. */
  readonly hasOpenEnums?: boolean | undefined
  /** Such an enum is closed all the same where it tells the branches of a union apart. */
  readonly closesTags?: boolean | undefined
  readonly isOneOfLenient?: boolean | undefined
  readonly keepsUnknownProperties?: boolean | undefined
  /** Whether a schema, or what it refers to, has a type mapping. */
  readonly isMapped?: ((schema: Schema) => boolean) | undefined
}

export interface PropertyPolicy {
  readonly required: boolean
  /** Checked if it is there, then left out of the output. */
  readonly dropped: boolean
  readonly isDefaulted: boolean
}

const holdsDefaults = searchFor(hasDefaults)
const holdsOneOf = searchFor((it) => it.kind === "union" && it.exclusive)

/**
 * What a schema means where its values travel: what is dropped, required, open and exclusive. Generated schemas,
 * generated types and the `Judge` decide none of that themselves.
 *
 * A policy makes allowances, so it admits more than is written. Where a match counts against a value, in `not`,
 * `if`, `maxContains` and between the branches of a `oneOf`, the test is made `asWritten`. So an allowance never
 * refuses a value.
 */
export class Policy {
  readonly options: PolicyOptions
  readonly #holdsOpenEnum = searchFor((it) => it.kind === "enum" && this.openTypeOf(it) !== undefined)
  readonly #holdsInclusive = searchFor(
    (it) => it.kind === "union" && this.isExclusive(it) !== this.asWritten.isExclusive(it),
  )
  #asWritten: Policy | undefined

  constructor(options: PolicyOptions = {}) {
    this.options = options
  }

  get asWritten(): Policy {
    const { side, isOneOfLenient, keepsUnknownProperties, isMapped } = this.options
    this.#asWritten ??= side ? new Policy({ isOneOfLenient, keepsUnknownProperties, isMapped }) : this
    return this.#asWritten
  }

  /** Whether it may admit a value that the schema as written does not. */
  makesAllowances(schema: Schema): boolean {
    return this.#holdsMarks(schema) || this.#holdsOpenEnum(schema) || this.#holdsInclusive(schema)
  }

  /** Whether a property or an item with this schema is left out of the output. */
  drops(schema: Schema): boolean {
    return !this.options.keepsMarked && this.#isMarked(schema)
  }

  /** Whether a value is left out if it matches certain branches of its union, and kept otherwise. */
  dropsBranches(schema: Schema): boolean {
    return !this.options.keepsMarked && !this.#isMarked(schema) && this.#hasMarkedBranch(schema)
  }

  /** Whether a sender may have left out the value under a key, so that nothing can require it. */
  excuses(object: ObjectSchema, key: string): boolean {
    // A parameter whose schema is a resource's read-only id is still sent.
    if (!this.options.side || isParameters(object)) return false
    return schemasAt(object, key).some((it) => this.#isMarked(it) || this.#hasMarkedBranch(it))
  }

  property(object: ObjectSchema, name: string, schema: Schema): PropertyPolicy {
    const isMarked = object.patternProperties
      ? schemasAt(object, name).some((it) => this.#isMarked(it))
      : this.#isMarked(schema)
    const dropped = isMarked && !this.options.keepsMarked && !isParameters(object)
    const isListed = object.required.has(name)
    const mayBeFilled = this.options.fillsDefaults === true && !dropped && !isListed
    return {
      required: isListed && !this.excuses(object, name),
      dropped,
      isDefaulted: mayBeFilled && annotationOf(schema, "default") !== undefined && !isEndless(schema),
    }
  }

  /** The required keys that `properties` does not have. */
  otherRequired(object: ObjectSchema): string[] {
    if (object.required.size === 0) return []
    return [...object.required].filter((name) => !object.properties.has(name) && !this.excuses(object, name))
  }

  dependentRequired(object: ObjectSchema): [trigger: string, required: string[]][] | undefined {
    const demanded = (names: readonly string[]) => names.filter((name) => !this.excuses(object, name))
    return (
      object.dependentRequired && [...object.dependentRequired].map(([key, names]) => [key, demanded(names)])
    )
  }

  /** The schema of the keys that an object does not name. Undefined where they are valid but undeclared. */
  otherProperties(object: ObjectSchema): Schema | undefined {
    const keepsOthers =
      this.options.keepsUnknownProperties && object.properties.size > 0 && !isParameters(object)
    return object.additionalProperties ?? (keepsOthers ? ANY : undefined)
  }

  /** The runtime makes the allowances for items that it drops itself, but not for those that it keeps. */
  list(list: ArraySchema): ArraySchema {
    return this.options.keepsMarked ? this.#afterDropping(list) : list
  }

  /** A list as it describes the output. */
  outputOf(list: ArraySchema): ArraySchema {
    const { side } = this.options
    return side ? this.#afterDropping(outputList(list, side)) : list
  }

  membersOf(intersection: IntersectionSchema): readonly Schema[] {
    const { side } = this.options
    return side ? membersOf(intersection, side) : intersection.members
  }

  /** The schemas that all describe the output of an intersection, or of which one does that of a conditional. */
  outputsOf(schema: IntersectionSchema | ConditionalSchema): readonly Schema[] {
    const { side } = this.options
    if (schema.kind === "intersection") return side ? outputMembersOf(schema, side) : schema.members
    return [side ? outputWhenTrue(schema, side) : schema.whenTrue, schema.whenFalse]
  }

  /** The type of value that an enum admits beside those that it lists, if it is open. */
  openTypeOf(schema: EnumSchema): "string" | "number" | undefined {
    return this.options.side && openTypeOf(schema, this.options)
  }

  isExclusive(union: UnionSchema): boolean {
    const { side, isOneOfLenient, hasOpenEnums } = this.options
    if (!union.exclusive || isOneOfLenient) return false
    // Open enums can make branches overlap that the description keeps apart.
    return !side || !(hasOpenEnums || this.#holdsOpenEnum(union))
  }

  /** The values to which an object itself confines a property that it requires, if it lists them. */
  requiredValues(schema: Schema, property: string, isTag = false): readonly Json[] | undefined {
    const object = dereference(schema)
    if (object.kind !== "object" || !object.required.has(property) || this.excuses(object, property))
      return undefined
    const declared = object.properties.get(property)
    const tag = declared && !this.options.isMapped?.(declared) ? dereference(declared) : undefined
    if (tag?.kind !== "enum" || tag.exactValues) return undefined
    const isClosed = !this.openTypeOf(tag) || (isTag && this.options.closesTags && !tag.extensibility)
    return isClosed ? tag.values : undefined
  }

  /** A union, less its null, as one that goes by a property, if the branches differ in a required constant. */
  tagsOf({ branches }: UnionSchema): TaggedSchema | undefined {
    const objects = branches.filter((branch) => branch.kind !== "null")
    if (objects.length < 2) return undefined
    return inferTags(objects, (branch, property) => this.requiredValues(branch, property, true))
  }

  /** Whether the tag of a case is itself left out on this side. */
  excusesTag(schema: Schema, property: string): boolean {
    const { side } = this.options
    if (!side || !holdsDropped(schema, side)) return false
    return objectsOf(schema).some((it) => it.properties.has(property) && this.excuses(it, property))
  }

  /** The cases that take an object without a tag. */
  untaggedCases({ property, cases, fallback }: TaggedSchema): Schema[] {
    return fallback ? [] : cases.map((it) => it.schema).filter((it) => this.excusesTag(it, property))
  }

  /** Whether branches that make allowances could overlap, so that a `oneOf` must compare them as written. */
  comparesAsWritten(union: UnionSchema): boolean {
    return (
      this.isExclusive(union) &&
      this.#holdsMarks(union) &&
      !areTypeDisjoint(union.branches) &&
      !this.tagsOf(union)
    )
  }

  countsAsWritten({ schema, max }: Containment): boolean {
    return max !== undefined && this.makesAllowances(schema)
  }

  /** Whether a condition drops or fills anything, so that it is needed beside the one as written. */
  shapesOutput({ condition }: ConditionalSchema): boolean {
    return this.#holdsMarks(condition) || (this.options.fillsDefaults === true && holdsDefaults(condition))
  }

  /** The schemas directly inside this one that are needed as written. */
  testsIn(schema: Schema): readonly Schema[] {
    switch (schema.kind) {
      case "not":
        return [schema.schema]
      case "conditional":
        return [schema.condition]
      case "array":
        return schema.contains?.filter((it) => this.countsAsWritten(it)).map((it) => it.schema) ?? []
      case "union":
        return this.comparesAsWritten(schema) ? schema.branches : []
      case "intersection": {
        // A member that has gained marks is a copy, which no walk over the description meets.
        const members = this.membersOf(schema)
        return schema.members.filter((it, index) => it !== members[index] && holdsOneOf(it))
      }
      default:
        return []
    }
  }

  /** A list may then be shorter, and have null in the place of a tuple's marked item. */
  #afterDropping(list: ArraySchema): ArraySchema {
    const { prefixItems = [], items = ANY } = list
    const mayBeLeftOut = (it: Schema) => this.#isMarked(it) || this.#hasMarkedBranch(it)
    if (![...prefixItems, items].some(mayBeLeftOut)) return list
    let minItems = list.minItems ?? 0
    if (mayBeLeftOut(items)) minItems = Math.min(minItems, prefixItems.length)
    while (minItems > 0 && mayBeLeftOut(prefixItems[minItems - 1] ?? items)) minItems--
    const orNull = (it: Schema): Schema =>
      mayBeLeftOut(it) ? { kind: "union", exclusive: false, branches: [it, NULL] } : it
    return { ...list, prefixItems: list.prefixItems?.map(orNull), minItems: minItems || undefined }
  }

  #isMarked(schema: Schema): boolean {
    const { side } = this.options
    return side !== undefined && isDropped(schema, side)
  }

  #hasMarkedBranch(schema: Schema): boolean {
    return this.options.side === "response" && hasSecretBranch(schema) && !this.options.isMapped?.(schema)
  }

  #holdsMarks(schema: Schema): boolean {
    const { side } = this.options
    return side !== undefined && holdsDropped(schema, side)
  }
}
