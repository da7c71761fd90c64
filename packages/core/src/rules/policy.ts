import { isParameters } from "../descriptors/parts.ts"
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
import { searchFor } from "../schema/search.ts"
import { hasDefaults, isEndless } from "./defaults.ts"
import { openTypeOf } from "./enums.ts"
import { membersOf, outputList, outputMembersOf, outputWhenTrue } from "./members.ts"
import { hasSecretBranch, holdsDropped, isDropped, type Side } from "./sides.ts"
import { inferTags } from "./tags.ts"

export interface PolicyOptions {
  /** Without a side, a schema is read as it is written: nothing is dropped, and no enum is open. */
  readonly side?: Side | undefined
  /**
   * Properties that the side would drop are not required, but are kept if they come. Webhooks are received
   * this way.
   */
  readonly keepsMarked?: boolean | undefined
  readonly fillsDefaults?: boolean | undefined
  /** The default for enums without `x-enum-extensibility`. */
  readonly hasOpenEnums?: boolean | undefined
  /** Closes an otherwise open enum if it tells the branches of a union apart. */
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
 * Decides what a schema means on one side: what is dropped, required, open and exclusive. Generated schemas,
 * generated types and the `Judge` all ask it. A property is "marked" if it is `readOnly` in a request or
 * `writeOnly` in a response.
 *
 * A policy makes allowances: it may not require a marked property, or may open an enum. So it admits more
 * than is written. Under `not`, `if` and `maxContains`, and between the branches of a `oneOf`, a match can
 * count against a value. Those tests use `asWritten`, so that an allowance never causes a refusal.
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

  /** Whether a key is exempt from `required`, because the sender may have had to leave it out. */
  excuses(object: ObjectSchema, key: string): boolean {
    // A parameter is sent even if its schema is `readOnly`, as that of a resource's id often is.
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

  /**
   * A list as the runtime should check it. The runtime adjusts for items that it drops, but not for marked
   * ones that it keeps.
   */
  list(list: ArraySchema): ArraySchema {
    return this.options.keepsMarked ? this.#afterDropping(list) : list
  }

  /** A list for the type of the output. */
  outputOf(list: ArraySchema): ArraySchema {
    const { side } = this.options
    return side ? this.#afterDropping(outputList(list, side)) : list
  }

  membersOf(intersection: IntersectionSchema): readonly Schema[] {
    const { side } = this.options
    return side ? membersOf(intersection, side) : intersection.members
  }

  /** For the type of the output: an intersection's members, or a conditional's two branches. */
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

  /** The values that an object allows for a required property, if it lists them in a closed enum. */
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

  /** A union without its null, as a tagged union, if its branches differ in a required constant. */
  tagsOf({ branches }: UnionSchema): TaggedSchema | undefined {
    const objects = branches.filter((branch) => branch.kind !== "null")
    if (objects.length < 2) return undefined
    return inferTags(objects, (branch, property) => this.requiredValues(branch, property, true))
  }

  /** Whether a case's tag property is itself left out on this side. */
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

  /**
   * Whether an `if` drops or fills in anything. It is then needed in this policy's form as well as the
   * written one.
   */
  changesOutput({ condition }: ConditionalSchema): boolean {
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
        // A member that has gained marks is a copy, which a walk over the description would not find.
        const members = this.membersOf(schema)
        return schema.members.filter((it, index) => it !== members[index] && holdsOneOf(it))
      }
      default:
        return []
    }
  }

  /** A list after marked items are dropped: it may be shorter, and a tuple may have null in their place. */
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
