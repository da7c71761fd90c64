import type { Schema } from "@routewright/core"
import type { Codec } from "../models/mappings.ts"
import type { Reading } from "../models/reading.ts"
import type { SchemaFile, SchemaSyntax } from "./schema-builder.ts"
import type { SharedScalars } from "./shared-scalars.ts"

export interface SchemaContext {
  readonly file: SchemaFile
  readonly syntax: SchemaSyntax
  readonly reading: Reading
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

/** What the writing of one kind of schema needs for the schemas inside it. */
export interface Writer {
  readonly context: SchemaContext
  /** For a helper's arguments, whose types it does not look at. */
  readonly untyped: Writer
  /** For a test that counts against a value, and so must make no allowances. */
  readonly asWritten: Writer
  /** By name, if the schema has one. */
  mention(schema: Schema): string
  /** For an item, or a property that has no name of its own: the side may leave it out. */
  value(schema: Schema): string
  /** As it is on the wire, even if it is mapped. */
  unmapped(schema: Schema): string
  /** A call of the helper that stands for `schema`. */
  call(helper: string, schema: Schema, ...args: readonly string[]): string
  argumentList(schemas: readonly Schema[]): string
}
