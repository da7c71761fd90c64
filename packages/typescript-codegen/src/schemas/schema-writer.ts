import {
  type EnumSchema,
  type Evaluation,
  isDropped,
  type Json,
  membersOf,
  type Schema,
  type UnevaluatedSchema,
} from "@routewright/core"
import { dropsBranches, openingOf } from "../models/reading.ts"
import { literal, regExpLiteral } from "../syntax/literals.ts"
import { writeMapped } from "./mapped.ts"
import type { Scalar } from "./schema-builder.ts"
import { fields, list } from "./source.ts"
import { writeArray, writeObject } from "./structures.ts"
import { writePartlySecret, writeTagged, writeUnion } from "./unions.ts"
import type { SchemaContext, Writer } from "./writer.ts"

/** Decides, alike for every library, what is written natively and what needs a helper of the runtime. */
export class SchemaWriter implements Writer {
  readonly context: SchemaContext
  #untyped: SchemaWriter | undefined

  constructor(context: SchemaContext) {
    this.context = context
  }

  get untyped(): SchemaWriter {
    this.#untyped ??= new SchemaWriter({ ...this.context, typeOf: () => undefined })
    return this.#untyped
  }

  mention(schema: Schema): string {
    const isMappedHere = schema.kind === "ref" && this.context.reading.mappings.of(schema)
    const constant = isMappedHere ? undefined : this.context.constantFor(schema)
    if (!constant) return this.define(schema)
    return constant.isDirect ? constant.source() : this.call("lazy", schema, `() => ${constant.source()}`)
  }

  value(schema: Schema): string {
    const { syntax, reading } = this.context
    if (isDropped(schema, reading.side)) {
      return syntax.property(this.untyped.mention(schema), {
        required: false,
        dropped: true,
        default: undefined,
      })
    }
    return dropsBranches(schema, reading) ? writePartlySecret(schema, this) : this.mention(schema)
  }

  define(schema: Schema): string {
    const mapping = this.context.reading.mappings.of(schema)
    return mapping ? writeMapped(schema, mapping, this) : this.unmapped(schema)
  }

  unmapped(schema: Schema): string {
    const { syntax } = this.context
    switch (schema.kind) {
      case "any":
      case "never":
      case "null":
        return syntax[schema.kind]()
      case "boolean":
        return this.#scalar(schema, syntax.boolean())
      case "binary":
        return this.call(
          "binary",
          schema,
          fields({
            minLength: schema.minLength && literal(schema.minLength),
            maxLength: schema.maxLength?.toString(),
          }),
        )
      case "string":
        return this.#scalar(schema, syntax.string(schema))
      case "number":
        return this.#scalar(schema, syntax.number(schema))
      case "enum":
        return this.#enum(schema)
      case "array":
        return writeArray(schema, this)
      case "object":
        return writeObject(schema, this)
      case "union":
        return writeUnion(schema, this)
      case "tagged":
        return writeTagged(schema, this)
      case "intersection":
        return this.call("allOf", schema, this.argumentList(membersOf(schema, this.context.reading.side)))
      case "not":
        return this.call("not", schema, this.#exact().mention(schema.schema))
      case "conditional": {
        const branches =
          schema.whenFalse.kind === "any" ? [schema.whenTrue] : [schema.whenTrue, schema.whenFalse]
        return this.call(
          "conditional",
          schema,
          this.#exact().mention(schema.condition),
          ...branches.map((it) => this.untyped.mention(it)),
        )
      }
      case "unevaluated":
        return this.#unevaluated(schema)
      case "ref":
        return this.mention(schema)
    }
  }

  call(helper: string, schema: Schema, ...args: readonly string[]): string {
    const type = this.context.typeOf(schema)
    return `${this.context.file.helper(helper)}${type ? `<${type}>` : ""}(${args.join(", ")})`
  }

  argumentList(schemas: readonly Schema[]): string {
    return list(schemas.map((schema) => this.untyped.mention(schema)))
  }

  /** For tests whose outcome would flip if the options made a schema more lenient. */
  #exact(): SchemaWriter {
    const { context } = this.untyped
    return new SchemaWriter({ ...context, reading: { ...context.reading, isExact: true } })
  }

  #scalar(schema: Schema, source: string): string {
    return this.context.scalars?.share(schema, source) ?? source
  }

  #enum(schema: EnumSchema): string {
    const { syntax, reading } = this.context
    const values = schema.values.filter((value) => value !== null)
    if (values.length === 0) return syntax.null()
    if (!values.every(isScalar)) return this.call("enumOf", schema, literal(schema.values))

    const open = openingOf(schema, reading)
    const integer = values.every(Number.isInteger)
    const source = open
      ? this.define(open === "string" ? { kind: open } : { kind: open, integer })
      : syntax.enum(values)
    return values.length < schema.values.length ? syntax.nullable(source) : source
  }

  #unevaluated(schema: UnevaluatedSchema): string {
    const evaluation = ({ when, all, names, patterns, prefix, contains }: Evaluation) =>
      fields({
        when: when.length > 0 && this.argumentList(when),
        all: all && "true",
        names: names?.length && literal(names),
        patterns: patterns?.length && list(patterns.map(regExpLiteral)),
        prefix: prefix && literal(prefix),
        contains: contains && this.untyped.mention(contains),
      })
    const helper = schema.of === "items" ? "unevaluatedItems" : "unevaluatedProperties"
    return this.call(
      helper,
      schema,
      this.untyped.mention(schema.schema),
      list(schema.evaluated.map(evaluation)),
      this.untyped.value(schema.rest),
    )
  }
}

function isScalar(value: Json): value is Exclude<Scalar, null> {
  return typeof value !== "object"
}
