import {
  ANY,
  type ArraySchema,
  boundsOf,
  dereference,
  type EnumSchema,
  isDropped,
  membersOf,
  type NumberSchema,
  type ObjectSchema,
  type Schema,
  type Side,
  type StringSchema,
} from "@routewright/core"
import { inline, literal, type Member, member, regExpLiteral } from "@routewright/typescript-codegen"
import { alternativesOf } from "../text-types.ts"
import type { Mentions } from "./mentions.ts"

/** The schemas that the other branches have at the same place. With undefined, every keyword is tested. */
type Rivals = readonly Schema[] | undefined

/** Tests are written inline, to this depth. Branches that differ only deeper down are rare. */
const DEEPEST = 4

const DATE_TESTS: Readonly<Record<string, string>> = {
  date: "isDay",
  "date-time": "isZonedMoment",
  "iso-date-time": "isMoment",
}

/** Writes a `Test`: the part of a schema that tells it apart from the other branches of its union. */
export class TestWriter {
  readonly #mentions: Mentions
  readonly #side: Side
  readonly #tableOf: (schema: Schema) => string | undefined
  #depth = 0
  /** No enum is open in a condition. */
  #isCondition = false

  constructor(mentions: Mentions, side: Side, tableOf: (schema: Schema) => string | undefined) {
    this.#mentions = mentions
    this.#side = side
    this.#tableOf = tableOf
  }

  of(schema: Schema, rivals: Rivals): string {
    const mapping = this.#mentions.module.project.models.mappingOf(schema)
    const wire = dereference(schema)
    if (mapping === undefined) return inline(this.#keywords(wire, rivals)) ?? "{}"
    const table = this.#tableOf(schema)
    const isCodec = typeof mapping !== "string"
    // A Date is sent as its JSON unless the schema wants another text.
    const isPlain =
      mapping === "Date" && (this.#side === "response" || table === this.#mentions.helper("fromDate"))
    const key = this.#side === "response" ? "decode" : isCodec ? "codec" : "encode"
    return inline([...this.#keywords(wire, undefined), !isPlain && member(key, table)]) ?? "{}"
  }

  /** Of a mapped schema's value as it is on the wire. */
  ofWire(schema: Schema): string {
    return inline(this.#keywords(schema, undefined)) ?? "{}"
  }

  ofCondition(schema: Schema): string {
    const outer = this.#isCondition
    this.#isCondition = true
    const test = this.of(schema, undefined)
    this.#isCondition = outer
    return test
  }

  #keywords(schema: Schema, rivals: Rivals): Member[] {
    const list = (schemas: readonly Schema[]) => `[${schemas.map((it) => this.of(it, rivals)).join(", ")}]`
    switch (schema.kind) {
      case "never":
        return ["anyOf: []"]
      case "null":
      case "boolean":
        return [typeMember(schema.kind)]
      case "string":
        return this.#string(schema, rivals)
      case "number":
        return numberKeywords(schema)
      case "enum":
        return this.#enum(schema)
      case "array":
        return [
          typeMember("array"),
          ...sizes(schema.minItems, schema.maxItems),
          ...this.#inside(() => this.#items(schema, rivals)),
        ]
      case "object":
        return this.#object(schema, rivals)
      case "union":
        return [member("anyOf", list(schema.branches))]
      case "tagged": {
        const cases = schema.cases.map(({ tags, schema: it }) => {
          const tag = `{ required: ${literal([schema.property])}, properties: { ${member(schema.property, `{ enum: ${literal(tags)} }`)} } }`
          return `{ allOf: [${tag}, ${this.of(it, rivals)}] }`
        })
        const fallback = schema.fallback ? [this.of(schema.fallback, rivals)] : []
        return [typeMember("object"), `anyOf: [${[...cases, ...fallback].join(", ")}]`]
      }
      case "intersection":
        return [member("allOf", list(membersOf(schema, this.#side)))]
      case "not":
        return [member("not", this.ofCondition(schema.schema))]
      case "conditional": {
        const condition = this.ofCondition(schema.condition)
        const [whenTrue, whenFalse] = [schema.whenTrue, schema.whenFalse].map((it) => this.of(it, undefined))
        return [
          `anyOf: [{ allOf: [${condition}, ${whenTrue}] }, { not: ${condition}, allOf: [${whenFalse}] }]`,
        ]
      }
      case "unevaluated":
        return [member("allOf", list([schema.schema]))]
      default:
        return []
    }
  }

  #string({ minLength, maxLength, patterns = [], formats = [] }: StringSchema, rivals: Rivals): Member[] {
    // The other formats add several kilobytes to a bundle, so they are tested only if they can tell branches
    // apart.
    const decides = (format: string) =>
      takenApart(rivals)?.some((it) =>
        it.kind === "string" ? !it.formats?.includes(format) : it.kind === "enum",
      ) ?? true
    const tests = formats.flatMap((format) => {
      const own = DATE_TESTS[format]
      if (own) return this.#mentions.helper(own)
      return decides(format) ? `${this.#mentions.helper("formats", "formats")}[${literal(format)}]` : []
    })
    return [
      typeMember("string"),
      ...sizes(minLength, maxLength),
      listMember("patterns", patterns.map(regExpLiteral)),
      listMember("formats", tests),
    ]
  }

  #enum(schema: EnumSchema): Member[] {
    const values = schema.exactValues ?? schema.values
    if (values.some((it) => typeof it === "object" && it !== null)) return []
    const open = !this.#isCondition && this.#mentions.module.project.models.openingOf(schema, this.#side)
    if (!open) return [member("enum", literal(values))]
    const type = typeMember(
      schema.values.every((it) => it === null || Number.isInteger(it)) ? "integer" : open,
    )
    return [values.includes(null) ? `anyOf: [{ ${type} }, { ${typeMember("null")} }]` : type]
  }

  #items({ prefixItems = [], items }: ArraySchema, rivals: Rivals): Member[] {
    const others = takenApart(rivals)?.flatMap((it) =>
      it.kind === "array" ? [...(it.prefixItems ?? []), it.items ?? ANY] : [],
    )
    return [
      listMember(
        "prefixItems",
        prefixItems.map((it) => this.of(it, others)),
      ),
      member("items", items && this.#part(items, others)),
    ]
  }

  #object(schema: ObjectSchema, rivals: Rivals): Member[] {
    const { properties, additionalProperties, patternProperties } = schema
    const isAbsent = (name: string) => isDropped(properties.get(name) ?? ANY, this.#side)
    const objects = takenApart(rivals)?.filter((it) => it.kind === "object")
    const parts = this.#inside(() => {
      const others = !patternProperties && additionalProperties && this.#part(additionalProperties, undefined)
      const tests = [...properties].map(([name, it]) => {
        const declared = objects?.flatMap(
          (rival) => rival.properties.get(name) ?? rival.additionalProperties ?? [],
        )
        const test = isAbsent(name) ? undefined : this.#part(it, declared)
        // Even an empty test for a name that a rival lacks shows which branch an invalid value comes closest
        // to.
        const isTelling = others || (!schema.required.has(name) && declared?.length !== objects?.length)
        return member(name, test ?? (isTelling && "{}"))
      })
      return [member("properties", inline(tests)), member("additionalProperties", others)]
    })
    const required = [...schema.required].filter((name) => !isAbsent(name)).map((name) => literal(name))
    return [
      typeMember("object"),
      ...sizes(schema.minProperties, schema.maxProperties),
      listMember("required", required),
      ...parts,
    ]
  }

  /** Undefined where no rival has anything else in its place. */
  #part(schema: Schema, rivals: Rivals): string | undefined {
    const others = rivals?.filter((it) => dereference(it) !== dereference(schema))
    const test = others?.length === 0 ? "{}" : this.of(schema, others)
    return test === "{}" ? undefined : test
  }

  #inside(write: () => Member[]): Member[] {
    if (this.#depth >= DEEPEST) return []
    this.#depth++
    const members = write()
    this.#depth--
    return members
  }
}

/** With references followed, and unions and intersections taken apart. */
function takenApart(rivals: Rivals): Schema[] | undefined {
  return rivals?.flatMap((it) => [...alternativesOf(it)])
}

function numberKeywords(schema: NumberSchema): Member[] {
  const { exclusiveMinimum, exclusiveMaximum, multipleOf = [] } = schema
  const bounds = Object.entries({
    ...boundsOf(schema),
    exclusiveMinimum,
    exclusiveMaximum,
    ...schema.exactBounds,
  })
  return [
    typeMember(schema.integer ? "integer" : "number"),
    ...bounds.map(([name, bound]) => member(name, bound !== undefined && literal(bound))),
    listMember(
      "multipleOf",
      multipleOf.filter(Number.isInteger).map((it) => literal(it)),
    ),
  ]
}

function typeMember(type: string): string {
  return `type: ${literal(type)}`
}

function sizes(least: number | undefined, most: number | undefined): Member[] {
  return [member("minSize", least ? literal(least) : undefined), member("maxSize", most?.toString())]
}

function listMember(name: string, items: readonly string[]): Member {
  return member(name, items.length > 0 && `[${items.join(", ")}]`)
}
