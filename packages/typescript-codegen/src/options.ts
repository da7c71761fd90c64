import type { SchemaBuilder } from "./schemas/schema-builder.ts"

/** What the command hands to every template, built-in or not, with all defaults filled. */
export interface TypeScriptOptions {
  readonly schemaBuilder: SchemaBuilder
  readonly filenameConvention: "kebab-case" | "camel-case" | "title-case" | "snake-case"
  readonly serverImplementationMethod: "type" | "interface" | "abstract-class"
  /** Write `any` in place of `unknown`. */
  readonly allowAny: boolean
  /** What follows a relative import's file name. */
  readonly importExtension: "" | ".js" | ".ts"
  /** What precedes a runtime's name in an import: its scope, or the all-in-one package. */
  readonly runtimePrefix: "@routewright/" | "routewright/"
  /** Undefined leaves it to the template: closed for servers, open for clients. */
  readonly enumExtensibility: "open" | "closed" | undefined
  readonly enableRuntimeResponseValidation: boolean
  readonly extractInlineSchemas: boolean
  readonly unknownProperties: "drop" | "keep"
  readonly lenientOneOf: boolean
  /** What a program holds in place of the value on the wire, by format or by a schema's name. */
  readonly typeMappings?: Readonly<Record<string, TypeMapping>> | undefined
  /** A file for each model, with `models.ts` and `schemas.ts` as their indexes. */
  readonly splitModels?: boolean | undefined
  /** Also write `description.ts`, from `Input.document`. */
  readonly emitDescription?: boolean | undefined
  /** The client also gets senders for webhooks and callbacks. */
  readonly senders?: boolean | undefined
}

export type TypeMapping = "Date" | "bigint" | CodecReference

/** Where to import an object with `decode` and `encode`. */
export interface CodecReference {
  /** A package, or a specifier relative to the output folder. */
  readonly module: string
  readonly export: string
}
