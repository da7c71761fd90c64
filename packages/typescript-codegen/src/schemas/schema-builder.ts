import type { ExactJson, NumberSchema, StringSchema } from "@routewright/core"
import type { Imports } from "../syntax/imports.ts"

/**
 * Writes the source text of one schema library. It covers the ordinary schemas; the runtime's helpers cover
 * the rest.
 */
export interface SchemaBuilder {
  /** The library's name, which is also the runtimes' subpath for it. */
  readonly name: string
  /** Whether the library infers an object's type from its properties, so that each must carry its own. */
  readonly infersTypes: boolean
  syntax(file: SchemaFile): SchemaSyntax
}

export interface SchemaFile {
  readonly imports: Imports
  /** Imports a helper from the runtime and gives its name. */
  helper(name: string): string
  /**
   * The file is one of many that each declare a model, so it should import helpers instead of repeating them.
   */
  readonly isOneOfMany?: boolean
}

export type Scalar = string | number | boolean | null

export interface PropertyUse {
  readonly required: boolean
  /** Checked if it is there, then left out of the output. */
  readonly dropped: boolean
  /** As it would be on the wire. */
  readonly default: ExactJson | undefined
  /** The default has mapped values, so it must go through the schema. */
  readonly isConverted?: boolean
}

/** What happens to the keys that an object does not name, or the source of their schema. */
export type OtherKeys = "drop" | "keep" | "refuse" | { readonly schema: string }

export interface Declaration {
  readonly name: string
  readonly source: string
  /** Imports the schema's type and gives its name. */
  typeName(): string
  /** The constant is a function that builds the schema on its first call. */
  readonly isLazy?: boolean
}

/** Each method returns source text, and takes source text for the schemas inside. */
export interface SchemaSyntax {
  any(): string
  never(): string
  null(): string
  boolean(): string
  string(schema: StringSchema): string
  number(schema: NumberSchema): string
  enum(values: readonly Scalar[]): string
  array(items: string | undefined, minItems: number | undefined, maxItems: number | undefined): string
  /** Exactly these items. */
  tuple(items: readonly string[]): string
  /** `shape` is an object literal of what `property` gave. */
  object(shape: string, otherKeys: OtherKeys): string
  /** An object that names no properties; without `values` it says nothing about them. */
  record(values: string | undefined): string
  property(schema: string, use: PropertyUse): string
  nullable(schema: string): string
  /** Only for branches where it does not matter which match is taken first. */
  union(branches: readonly string[]): string
  /** Plain objects, each of which requires its own values of `property`. */
  discriminatedUnion?(property: string, branches: readonly string[]): string
  /** The statements of `schemas.ts`. */
  declare(declarations: readonly Declaration[]): string[]
}
