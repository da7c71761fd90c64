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
  /** The client also gets `queries.ts`, with options for TanStack Query. */
  readonly emitQueries?: boolean | undefined
  /** The client also gets every schema, with closed enums, for forms. */
  readonly emitSchemas?: boolean | undefined
  /** A client's enums are closed in what it sends, and where they tell a union's branches apart. */
  readonly closesSentEnums?: boolean | undefined
  /** A client sends `application/json` unless told otherwise, also where a patch type is listed first. */
  readonly prefersPlainJson?: boolean | undefined
  /** A client that needs schemas only to convert mapped types gets none. */
  readonly omitsUnusedSchemas?: boolean | undefined
}

export type TypeMapping = "Date" | "bigint" | CodecReference

/** Where to import an object with `decode` and `encode`. */
export interface CodecReference {
  /** A package, or a specifier relative to the output folder. */
  readonly module: string
  readonly export: string
}
