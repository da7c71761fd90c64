import {
  type ArraySchema,
  dereference,
  type EnumSchema,
  type ExactJson,
  type IntersectionSchema,
  isParameters,
  listedValuesOf,
  type ObjectSchema,
  type Schema,
  type TaggedSchema,
  typesOf,
  type UnevaluatedSchema,
  type UnionSchema,
  withoutListedNull,
} from "@routewright/core"
import type { Variant } from "../models/catalogue/model.ts"
import { conditionalProperties } from "../models/conditional-properties.ts"
import { type Decisions, propertiesOf } from "../models/decisions.ts"
import { type Codec, exactValuesOf, isText, type Mapping } from "../models/mappings.ts"
import { docComment, literal, propertyKey } from "../syntax/literals.ts"

export interface TypeContext {
  readonly decisions: Decisions
  readonly top: "unknown" | "any"
  readonly isDocumented: boolean
  /** A received upload is a `File`; one to be sent may be any `Blob`. */
  readonly receivesUploads: boolean
  /** The model that stands for a schema, if it has one. */
  variantFor(schema: Schema): Variant | undefined
  importType(variant: Variant): void
  importCodec(codec: Codec): void
}

/** The alternatives of a type. They stay apart until the end, so that repeats go and parentheses are few. */
type Alternatives = readonly string[]

/** Writes the TypeScript type of what a schema gives. */
export class TypeWriter {
  readonly #context: TypeContext
  /** How to import each name that the type in the making has met. */
  readonly #names = new Map<string, () => void>()

  constructor(context: TypeContext) {
    this.#context = context
  }

  /** By name, if the schema has one. */
  mention(schema: Schema): string {
    return this.#finish(this.#mention(schema))
  }

  define(schema: Schema): string {
    return this.#finish(this.#define(schema, false))
  }

  #finish(alternatives: Alternatives): string {
    const type = this.#join(alternatives)
    // A name can drop out on the way, as `t_Pet` does from `t_Pet | unknown`.
    for (const [name, addImport] of this.#names) {
      if (contains(type, name)) addImport()
    }
    this.#names.clear()
    return type
  }

  #mention(schema: Schema, isMember = false): Alternatives {
    const variant = this.#context.variantFor(schema)
    // A reference that is mapped itself does not have its target's type.
    if (!variant || (schema.kind === "ref" && this.#context.decisions.mappings.of(schema))) {
      return this.#define(schema, isMember)
    }
    const name = `t_${variant.name}`
    this.#names.set(name, () => this.#context.importType(variant))
    return [name]
  }

  /** `isMember` inside an intersection, where other members say which keys there are. */
  #define(schema: Schema, isMember: boolean): Alternatives {
    const mapping = this.#context.decisions.mappings.of(schema)
    if (mapping) return this.#mapped(dereference(schema), mapping)
    switch (schema.kind) {
      case "any":
      case "not":
        return [this.#context.top]
      case "never":
        return []
      case "binary":
        return [schema.isPart && this.#context.receivesUploads ? "File" : "Blob"]
      case "enum":
        return this.#enum(schema)
      case "array":
        return [this.#array(this.#context.decisions.policy.outputOf(schema))]
      case "object":
        return [this.#object(schema, isMember)]
      case "union":
        return this.#union(schema, isMember)
      case "tagged":
        return this.#tagged(schema)
      case "intersection":
        return this.#members(schema)
      case "conditional":
        return this.#context.decisions.policy
          .outputsOf(schema)
          .flatMap((branch) => this.#mention(branch, isMember))
      case "unevaluated":
        return this.#unevaluated(schema, isMember)
      case "ref":
        return this.#mention(schema)
      default:
        return [schema.kind]
    }
  }

  #mapped(schema: Schema, mapping: Mapping): Alternatives {
    if (mapping === "bigint" && schema.kind === "enum" && !isText(schema)) {
      const others = this.#context.decisions.policy.openTypeOf(schema) ? ["(bigint & {})"] : []
      return [...exactValuesOf(schema).map(literalType), ...others]
    }
    const orNull = withoutListedNull(schema) ? ["null"] : []
    if (typeof mapping === "string") return [mapping, ...orNull]
    this.#names.set(mapping.name, () => this.#context.importCodec(mapping))
    return [`ReturnType<typeof ${mapping.name}.decode>`, ...orNull]
  }

  #union(schema: UnionSchema, isMember: boolean): Alternatives {
    const { policy } = this.#context.decisions
    const tagged = policy.options.closesTags && policy.tagsOf(schema)
    if (tagged) return [...this.#tagged(tagged, isMember), ...(withoutListedNull(schema) ? ["null"] : [])]
    return schema.branches.flatMap((branch) => this.#mention(branch, isMember))
  }

  #members(schema: IntersectionSchema): Alternatives {
    const { policy, mappings } = this.#context.decisions
    // The others speak of the value on the wire, which the program does not get.
    const mapped = schema.members.find((member) => mappings.through(member))
    if (mapped) return this.#mention(mapped)
    const members = [...policy.outputsOf(schema), ...conditionalProperties(schema.members)]
    return this.#intersection(members.map((it) => this.#mention(it, true)))
  }

  #enum(schema: EnumSchema): Alternatives {
    const open = this.#context.decisions.policy.openTypeOf(schema)
    // `& {}` keeps the listed values in an editor's suggestions.
    return [...listedValuesOf(schema).map(literalType), ...(open ? [`(${open} & {})`] : [])]
  }

  #array({ prefixItems, items, minItems = 0, maxItems = Infinity }: ArraySchema): string {
    const rest = `${this.#operand(items ? this.#mention(items) : [this.#context.top])}[]`
    if (!prefixItems) return rest
    const elements = prefixItems
      .slice(0, maxItems)
      .map((item, index) =>
        index < minItems ? this.#join(this.#mention(item)) : `${this.#operand(this.#mention(item))}?`,
      )
    const isClosed = items?.kind === "never" || maxItems <= prefixItems.length
    return `[${[...elements, ...(isClosed ? [] : [`...${rest}`])].join(", ")}]`
  }

  #object(schema: ObjectSchema, isMember: boolean): string {
    const { decisions, top, isDocumented } = this.#context
    const lines: string[] = []
    const named: Alternatives[] = []
    for (const property of propertiesOf(schema, decisions)) {
      if (property.dropped) continue
      const isOptional = !property.required && property.default === undefined
      const own = this.#mention(property.schema)
      const type = isOptional ? own.concat("undefined") : own
      const comment = isDocumented ? docComment(property.documentation) : ""
      lines.push(`${comment}${propertyKey(property.name)}${isOptional ? "?" : ""}: ${this.#join(type)}`)
      named.push(type)
    }

    const others = this.#otherKeys(schema, isMember)
    for (const name of decisions.policy.otherRequired(schema)) {
      const isBound = schema.additionalProperties !== undefined
      lines.push(`${propertyKey(name)}: ${isBound ? this.#join(others) : top}`)
      if (!isBound) named.push([top])
    }
    for (const name of others.length === 0 ? otherDependents(schema) : [])
      lines.push(`${propertyKey(name)}?: ${top}`)
    // An index signature must admit the named properties too. Repeating nested objects would bury it.
    if (others.length > 0) {
      const types = named.flat()
      lines.push(
        `[key: string]: ${types.some((it) => it.includes(":")) ? top : this.#join([...others, ...types])}`,
      )
    }

    if (lines.length === 0)
      return schema.additionalProperties?.kind === "never" && schema.properties.size === 0
        ? this.#index("never")
        : "object"
    return isDocumented && (lines.length > 1 || lines[0]?.includes("\n"))
      ? `{\n${lines.join("\n")}\n}`
      : `{ ${lines.join("; ")} }`
  }

  #otherKeys(schema: ObjectSchema, isMember: boolean): Alternatives {
    const { decisions, top } = this.#context
    const { properties, patternProperties, additionalProperties } = schema
    const matched = patternProperties?.flatMap(([, it]) => this.#mention(it)) ?? []
    if (additionalProperties) return [...matched, ...this.#mention(additionalProperties)]
    // Beside other members, keys that match no pattern may stay too.
    const keepsAll =
      decisions.policy.options.keepsUnknownProperties ||
      (isMember ? matched.length > 0 : properties.size === 0)
    return keepsAll && !isParameters(schema) ? [top] : matched
  }

  #unevaluated({ of, schema, rest }: UnevaluatedSchema, isMember: boolean): Alternatives {
    const isObject = [...typesOf(schema)].every((type) => type === "object")
    const others =
      of === "properties" && rest.kind !== "never" && isObject ? [[this.#index(this.#context.top)]] : []
    return this.#intersection([this.#mention(schema, isMember), ...others])
  }

  #index(type: string): string {
    return `{ [key: string]: ${type} }`
  }

  #tagged({ property, cases, fallback }: TaggedSchema, isMember = false): Alternatives {
    const { policy, mappings } = this.#context.decisions
    const branches = cases.flatMap(({ schema, tags }) => {
      const saysSo = policy
        .requiredValues(schema, property)
        ?.every((value) => tags.some((tag) => tag === value))
      const object = dereference(schema)
      const declared = object.kind === "object" ? object.properties.get(property) : undefined
      const isNotAsSent = policy.excusesTag(schema, property) || (declared && mappings.through(declared))
      if (saysSo || isNotAsSent || mappings.through(schema)) return this.#mention(schema, isMember)
      return this.#intersection([
        this.#mention(schema),
        [`{ ${propertyKey(property)}: ${tags.map(literal).join(" | ")} }`],
      ])
    })
    return fallback ? [...branches, ...this.#mention(fallback)] : branches
  }

  #intersection(members: readonly Alternatives[]): Alternatives {
    const telling = members.filter((member) => !member.includes(this.#context.top))
    const objects = telling.filter((member) => this.#join(member) !== "object")
    const operands = objects.length > 0 ? objects : telling
    if (operands.length < 2) return operands[0] ?? [this.#context.top]
    return [`(${[...new Set(operands.map((member) => this.#operand(member)))].join(" & ")})`]
  }

  #operand(alternatives: Alternatives): string {
    return alternatives.length > 1 ? `(${this.#join(alternatives)})` : this.#join(alternatives)
  }

  #join(alternatives: Alternatives): string {
    if (alternatives.length === 1) return alternatives[0] ?? "never"
    const { top } = this.#context
    if (alternatives.includes(top)) return top
    // Most are a type and `undefined`.
    if (alternatives.length === 2 && alternatives[0] !== alternatives[1])
      return `${alternatives[0]} | ${alternatives[1]}`
    return [...new Set(alternatives)].join(" | ") || "never"
  }
}

/** The keys that only `dependentRequired` names. They are delivered too. */
function otherDependents({
  dependentRequired,
  properties,
  required,
  additionalProperties,
}: ObjectSchema): string[] {
  if (!dependentRequired || additionalProperties) return []
  return [...new Set([...dependentRequired].flat(2))].filter(
    (name) => !properties.has(name) && !required.has(name),
  )
}

function literalType(value: ExactJson): string {
  if (typeof value === "number" && !Number.isFinite(value)) return "number"
  if (typeof value !== "object" || value === null) return literal(value)
  if (Array.isArray(value)) return `[${value.map(literalType).join(", ")}]`
  const members = Object.entries(value).map(([key, item]) => `${propertyKey(key)}: ${literalType(item)}`)
  return `{ ${members.join("; ") || "[key: string]: never"} }`
}

function contains(type: string, name: string): boolean {
  if (type === name) return true
  for (let at = type.indexOf(name); at >= 0; at = type.indexOf(name, at + 1)) {
    const end = at + name.length
    if (!/^[\p{ID_Continue}$]/u.test(type.slice(end, end + 2))) return true
  }
  return false
}
