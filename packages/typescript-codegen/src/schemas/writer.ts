import type { Schema } from "@routewright/core"
import type { Decisions } from "../models/decisions.ts"
import type { Codec } from "../models/mappings.ts"
import type { SchemaFile, SchemaSyntax } from "./schema-builder.ts"
import type { SharedScalars } from "./shared-scalars.ts"

export interface SchemaContext {
  readonly file: SchemaFile
  readonly syntax: SchemaSyntax
  readonly decisions: Decisions
  readonly scalars?: SharedScalars | undefined
  /** The constant that stands for a schema, if it has one. */
  constantFor(schema: Schema): Constant | undefined
  /** Imports a codec and gives its name. */
  importCodec(codec: Codec): string
  /** The type argument for a helper that stands for a schema; undefined where nothing would read it. */
  typeOf(schema: Schema): string | undefined
  /** The same, for schemas that make no allowances. */
  asWritten(): SchemaContext
}

export interface Constant {
  /** Imports it, and gives the expression for its schema. */
  source(): string
  /** Whether it can be used without `lazy`. */
  readonly isDirect: boolean
}

/** What the writer of one kind of schema uses for the schemas inside it. */
export interface Writer {
  readonly context: SchemaContext
  /** Writes a helper's arguments, whose types the helper ignores. */
  readonly untyped: Writer
  /** Writes tests such as `not`, which must make no allowances. */
  readonly asWritten: Writer
  /** By name, if the schema has one. */
  mention(schema: Schema): string
  /** For an item or an undeclared property, which the side may drop. */
  value(schema: Schema): string
  /** As it is on the wire, even if it is mapped. */
  unmapped(schema: Schema): string
  /** A call of the helper that stands for `schema`. */
  call(helper: string, schema: Schema, ...args: readonly string[]): string
  argumentList(schemas: readonly Schema[]): string
}
