import {
  type ConditionalSchema,
  type EnumSchema,
  type Evaluation,
  type ExactJson,
  listedValuesOf,
  type Schema,
  type UnevaluatedSchema,
} from "@routewright/core"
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
  #asWritten: SchemaWriter | undefined

  constructor(context: SchemaContext) {
    this.context = context
  }

  get untyped(): SchemaWriter {
    this.#untyped ??= new SchemaWriter({ ...this.context, typeOf: () => undefined })
    return this.#untyped
  }

  get asWritten(): SchemaWriter {
    this.#asWritten ??= new SchemaWriter({ scalars: this.context.scalars, ...this.context.asWritten() })
    return this.#asWritten
  }

  mention(schema: Schema): string {
    const isMappedHere = schema.kind === "ref" && this.context.decisions.mappings.of(schema)
    const constant = isMappedHere ? undefined : this.context.constantFor(schema)
    if (!constant) return this.define(schema)
    return constant.isDirect ? constant.source() : this.call("lazy", schema, `() => ${constant.source()}`)
  }

  value(schema: Schema): string {
    const { syntax, decisions } = this.context
    if (decisions.policy.drops(schema)) {
      return syntax.property(this.untyped.mention(schema), {
        required: false,
        dropped: true,
        default: undefined,
      })
    }
    return decisions.policy.dropsBranches(schema) ? writePartlySecret(schema, this) : this.mention(schema)
  }

  define(schema: Schema): string {
    const mapping = this.context.decisions.mappings.of(schema)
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
        return this.call("allOf", schema, this.argumentList(this.context.decisions.policy.membersOf(schema)))
      case "not":
        return this.call("not", schema, this.asWritten.mention(schema.schema))
      case "conditional":
        return this.#conditional(schema)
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

  #conditional(schema: ConditionalSchema): string {
    const { condition, whenTrue, whenFalse } = schema
    const test = this.asWritten.mention(condition)
    const mention = (it: Schema) => this.untyped.mention(it)
    if (this.context.decisions.policy.changesOutput(schema))
      return this.call("conditional", schema, ...[condition, whenTrue, whenFalse].map(mention), test)
    const branches = whenFalse.kind === "any" ? [whenTrue] : [whenTrue, whenFalse]
    return this.call("conditional", schema, test, ...branches.map(mention))
  }

  #scalar(schema: Schema, source: string): string {
    return this.context.scalars?.share(schema, source) ?? source
  }

  #enum(schema: EnumSchema): string {
    const { syntax, decisions } = this.context
    const listed = listedValuesOf(schema)
    const values = listed.filter((value) => value !== null)
    if (values.length === 0) return syntax.null()

    const open = decisions.policy.openTypeOf(schema)
    const integer = schema.values.every((value) => value === null || Number.isInteger(value))
    const any = open && this.define(open === "string" ? { kind: open } : { kind: open, integer })
    // Neither library takes an integer beyond 2^53 for a number.
    if (!values.every(isScalar) || schema.exactValues) {
      if (!any) return this.call("enumOf", schema, literal(listed))
      return this.call("anyOf", schema, list([this.untyped.call("enumOf", schema, literal(listed)), any]))
    }
    const source = any ?? syntax.enum(values)
    return values.length < listed.length ? syntax.nullable(source) : source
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

function isScalar(value: ExactJson): value is Exclude<Scalar, null> {
  return typeof value !== "object" && typeof value !== "bigint"
}
