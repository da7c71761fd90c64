import {
  type ArraySchema,
  dereference,
  isParameters,
  type NamedSchema,
  type ObjectSchema,
  type Schema,
  type Side,
  type TaggedSchema,
  typesOf,
  type UnevaluatedSchema,
  type UnionSchema,
} from "@routewright/core"
import { inline, literal, member, regExpLiteral } from "@routewright/typescript-codegen"
import type { ClientModule } from "../project.ts"
import { Mentions } from "./mentions.ts"
import { mayBeHuge, readOnlyIn, type TablePlan } from "./plan.ts"
import { TestWriter } from "./test-writer.ts"

export const TABLES_MODULE = "conversions"

/** A table as source text, or undefined where nothing is converted. */
type Source = string | undefined

export function tableNameOf({ project }: TablePlan, schema: NamedSchema, side: Side): string {
  return `${side === "request" ? "write" : "read"}_${project.names.model(schema)}`
}

/** Writes where the values of a schema are converted, on one side. */
export class TableWriter {
  readonly #plan: TablePlan
  readonly #side: Side
  readonly #mentions: Mentions
  readonly #tests: TestWriter
  /** The response is parsed exactly, so its unmapped large integers must be turned back into numbers. */
  readonly #rounds: boolean

  constructor(plan: TablePlan, module: ClientModule, side: Side, rounds: boolean) {
    this.#plan = plan
    this.#side = side
    this.#rounds = rounds
    this.#mentions = new Mentions(module)
    this.#tests = new TestWriter(this.#mentions, side, (schema) => this.#tableOf(schema))
  }

  write(schema: Schema): Source {
    const source = this.#tableOf(schema)
    return source && this.#mentions.settle(source)
  }

  #tableOf(schema: Schema): Source {
    const { models } = this.#plan.project
    const mapping = models.mappingOf(schema)
    if (mapping === undefined) return this.#unmapped(schema)
    const wire = dereference(schema)
    const isText = typesOf(wire).has("string")
    const mentions = this.#mentions
    if (this.#side === "response") {
      if (mapping === "Date") return mentions.helper("toDate")
      if (mapping === "bigint") return mentions.helper(isText ? "digitsToBigInt" : "toBigInt")
    } else {
      if (mapping === "Date") return this.#sentDate(wire)
      // JSON is written with every digit of a bigint anyway.
      if (mapping === "bigint") return isText ? mentions.helper("digitsFromBigInt") : undefined
    }
    // A schema with a codec may be recursive, so its table is referred to by name.
    if (schema.kind === "ref" && models.mappingOf(schema.target.schema) === mapping)
      return this.#named(schema.target)
    const codec = this.#mentions.of(mapping, () => this.#mentions.module.models.codec(schema))
    return this.#side === "response"
      ? mentions.call("decodeWith", codec, this.#tests.ofWire(wire), this.#unmapped(wire))
      : mentions.call("encodeWith", codec, this.#unmapped(wire))
  }

  #sentDate(wire: Schema): string {
    if (wire.kind === "string" && wire.formats?.includes("date")) return this.#mentions.helper("dayFromDate")
    const isPicky = wire.kind !== "string" || (wire.patterns ?? wire.maxLength) !== undefined
    return isPicky
      ? this.#mentions.call("fromDateFitting", this.#tests.ofWire(wire))
      : this.#mentions.helper("fromDate")
  }

  #unmapped(schema: Schema): Source {
    switch (schema.kind) {
      case "number":
      case "enum":
        return this.#rounds && mayBeHuge(schema) ? this.#mentions.helper("toNumber") : undefined
      case "ref":
        return this.#named(schema.target)
      case "array":
        return this.#array(schema)
      case "object":
        return this.#object(schema)
      case "union":
        return this.#union(schema)
      case "tagged":
        return this.#tagged(schema)
      case "intersection":
        return this.#all(schema.members.map((it) => this.#tableOf(it)))
      case "conditional": {
        const { condition, whenTrue, whenFalse } = schema
        const tables = [
          this.#all([this.#tableOf(condition), this.#tableOf(whenTrue)]),
          this.#tableOf(whenFalse),
        ]
        if (tables[0] === tables[1]) return tables[0]
        const test = this.#tests.ofCondition(condition)
        return this.#choice([test, `{ not: ${test} }`], tables)
      }
      case "unevaluated":
        return this.#all([this.#tableOf(schema.schema), this.#unevaluated(schema)])
      default:
        return undefined
    }
  }

  #named(schema: NamedSchema): Source {
    if (!this.#plan.hasTable(schema, this.#side)) return undefined
    return this.#mentions.of(schema, () => {
      this.#plan.wanted[this.#side].add(schema)
      return this.#mentions.module.valueFrom(TABLES_MODULE, tableNameOf(this.#plan, schema, this.#side))
    })
  }

  #array({ prefixItems = [], items }: ArraySchema): Source {
    const rest = items && this.#tableOf(items)
    const first = prefixItems.map((it) => this.#tableOf(it))
    if (first.every((it) => it === rest)) return rest && `[${rest}]`
    return this.#mentions.call("tuple", `[${first.map((it) => it ?? "{}").join(", ")}]`, rest)
  }

  #object(schema: ObjectSchema): Source {
    const { properties, patternProperties = [], additionalProperties } = schema
    // A parameter is sent even if its schema is `readOnly`, as that of a resource's id often is.
    const leftOut = this.#side === "request" && !isParameters(schema) ? readOnlyIn(schema) : []
    const named = [...properties].map(([name, it]) =>
      member(
        name,
        leftOut.includes(name)
          ? this.#mentions.helper("readOnly")
          : this.#property(it, schema.required.has(name)),
      ),
    )
    const matched = patternProperties.map(([pattern, it]) => {
      const table = this.#tableOf(it)
      return table && this.#mentions.call("keysLike", regExpLiteral(pattern), table)
    })
    const others = this.#otherKeys(
      additionalProperties,
      [...properties.keys()],
      patternProperties.map(([it]) => it),
    )
    return this.#all([inline(named), ...matched, others])
  }

  #property(schema: Schema, isRequired: boolean): Source {
    const { input, models } = this.#plan.project
    const table = this.#tableOf(schema)
    const mayOmit = this.#side === "response" && input.omitsNulls && !isRequired
    return table && mayOmit && models.holdsMapping(schema) && !typesOf(schema).has("null")
      ? this.#mentions.call("optional", table)
      : table
  }

  #otherKeys(schema: Schema | undefined, names: readonly string[], patterns: readonly RegExp[]): Source {
    const table = schema && this.#tableOf(schema)
    return (
      table &&
      this.#mentions.call(
        "otherKeys",
        table,
        ...names.map((it) => literal(it)),
        ...patterns.map(regExpLiteral),
      )
    )
  }

  /** What any branch evaluates counts as evaluated. */
  #unevaluated({ of, evaluated, rest }: UnevaluatedSchema): Source {
    if (evaluated.some((it) => it.all)) return undefined
    if (of === "properties") {
      return this.#otherKeys(
        rest,
        evaluated.flatMap((it) => it.names ?? []),
        evaluated.flatMap((it) => it.patterns ?? []),
      )
    }
    const length = Math.max(0, ...evaluated.map((it) => it.prefix ?? 0))
    return this.#array({
      kind: "array",
      prefixItems: Array.from({ length }, () => ({ kind: "any" })),
      items: rest,
    })
  }

  #tagged({ property, cases, fallback }: TaggedSchema): Source {
    const otherwise = fallback && this.#tableOf(fallback)
    const entries = cases.flatMap(({ tags, schema }) => {
      const table = this.#tableOf(schema)
      return table === otherwise ? [] : tags.map((tag) => member(String(tag), table ?? "{}"))
    })
    if (entries.length === 0 && !otherwise) return undefined
    return this.#mentions.call("byTag", literal(property), inline(entries) ?? "{}", otherwise)
  }

  #union(union: UnionSchema): Source {
    const { models } = this.#plan.project
    const branches = union.branches.filter((it) => it.kind !== "null")
    const tables = new Map(branches.map((it) => [it, this.#tableOf(it)]))
    // Where only numbers are rounded, it does not matter which branch a value belongs to.
    const isHarmless = this.#side === "response" && !models.holdsMapping(union)
    const contested = isHarmless
      ? []
      : branches.filter((one) =>
          branches.some((other) => tables.get(one) !== tables.get(other) && this.#compete(one, other)),
        )
    if (contested.length === 0) return this.#all([...tables.values()])

    const tagged = models.tagsOf(union, this.#side)
    if (tagged) return this.#tagged(tagged)
    // The first branch that accepts a Date writes it, so `date` branches go last: they would lose its time.
    const isDay = (it: Schema) => Number(tables.get(it) === this.#mentions.helper("dayFromDate"))
    contested.sort((one, other) => isDay(one) - isDay(other))
    const tests = contested.map((one) =>
      this.#tests.of(
        one,
        contested.filter((other) => other !== one),
      ),
    )
    const others = branches.filter((it) => !contested.includes(it)).map((it) => tables.get(it))
    return this.#all([
      this.#choice(
        tests,
        contested.map((it) => tables.get(it)),
      ),
      ...others,
    ])
  }

  /**
   * Whether one value could be meant for either branch. A step takes only its own type, but a codec encodes
   * anything.
   */
  #compete(one: Schema, other: Schema): boolean {
    const isEncoded = (schema: Schema): boolean => {
      const mapping = this.#plan.project.models.mappingOf(schema)
      const branches = dereference(schema)
      if (mapping === undefined && branches.kind === "union") return branches.branches.some(isEncoded)
      return mapping !== undefined && mapping !== "Date"
    }
    if (this.#side === "request" && (isEncoded(one) || isEncoded(other))) return true
    return [...typesOf(one)].some((type) => type !== "null" && typesOf(other).has(type))
  }

  #choice(tests: readonly string[], tables: readonly Source[]): string {
    return this.#mentions.call(
      "byBranch",
      ...tests.map((test, index) => `[${[test, tables[index]].filter(Boolean).join(", ")}]`),
    )
  }

  #all(tables: readonly Source[]): Source {
    const distinct = [...new Set(tables)].filter((it) => it !== undefined)
    return distinct.length > 1 ? this.#mentions.call("inTurn", ...distinct) : distinct[0]
  }
}
