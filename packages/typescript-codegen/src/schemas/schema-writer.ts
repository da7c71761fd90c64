import type { EnumSchema, Evaluation, Json, Schema, UnevaluatedSchema } from "@routewright/core"
import { membersOf } from "../models/members.ts"
import { openTypeOf, type Reading } from "../models/reading.ts"
import { literal, regExpLiteral } from "../syntax/literals.ts"
import type { Scalar, SchemaFile, SchemaSyntax } from "./schema-builder.ts"
import type { SharedScalars } from "./shared-scalars.ts"
import { fields, list } from "./source.ts"
import { writeArray, writeObject } from "./structures.ts"
import { writeTagged, writeUnion } from "./unions.ts"

export interface SchemaContext {
  readonly file: SchemaFile
  readonly syntax: SchemaSyntax
  readonly reading: Reading
  readonly scalars?: SharedScalars
  /** The constant that stands for a schema, if it has one, and whether it can be used without `lazy`. */
  constantFor(schema: Schema): { readonly name: string; readonly isDirect: boolean } | undefined
  /** The type argument for a helper that stands for a schema; undefined where nothing would read it. */
  typeOf(schema: Schema): string | undefined
}

/** Decides, alike for every library, what is written natively and what needs a helper of the runtime. */
export class SchemaWriter {
  readonly context: SchemaContext
  #untyped: SchemaWriter | undefined

  constructor(context: SchemaContext) {
    this.context = context
  }

  /** For a helper's arguments, whose types it does not look at. */
  get untyped(): SchemaWriter {
    this.#untyped ??= new SchemaWriter({ ...this.context, typeOf: () => undefined })
    return this.#untyped
  }

  /** By name, if the schema has one. */
  mention(schema: Schema): string {
    const constant = this.context.constantFor(schema)
    if (!constant) return this.define(schema)
    return constant.isDirect ? constant.name : this.call("lazy", schema, `() => ${constant.name}`)
  }

  define(schema: Schema): string {
    const { syntax } = this.context
    switch (schema.kind) {
      case "any":
      case "never":
      case "null":
        return syntax[schema.kind]()
      case "boolean":
        return this.#scalar(schema, syntax.boolean())
      case "binary":
        return this.call("binary", schema)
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

  /** A call of the helper that stands for `schema`. */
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
    return new SchemaWriter({ ...context, reading: { ...context.reading, hasOpenEnums: false } })
  }

  #scalar(schema: Schema, source: string): string {
    return this.context.scalars?.share(schema, source) ?? source
  }

  #enum(schema: EnumSchema): string {
    const { syntax, reading } = this.context
    const values = schema.values.filter((value) => value !== null)
    if (values.length === 0) return syntax.null()
    if (!values.every(isScalar)) return this.call("enumOf", schema, literal(schema.values))

    const open = openTypeOf(schema, reading)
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
      this.untyped.mention(schema.rest),
    )
  }
}

function isScalar(value: Json): value is Exclude<Scalar, null> {
  return typeof value !== "object"
}
