// A template's type names the options that it reads, such as `Template<ServerTemplateOptions>`.

import type { SchemaBuilder } from "./schemas/schema-builder.ts"

/** What the command hands to every template, with all defaults filled. A user's template may read any of it. */
export interface TypeScriptOptions extends ServerTemplateOptions, ClientTemplateOptions {}

export interface FileNameOptions {
  readonly filenameConvention: "kebab-case" | "camel-case" | "title-case" | "snake-case"
}

/** For all templates that write TypeScript. */
export interface CodeOptions extends FileNameOptions {
  readonly schemaBuilder: SchemaBuilder
  /** Write `any` in place of `unknown`. */
  readonly allowAny: boolean
  /** What follows a relative import's file name. */
  readonly importExtension: "" | ".js" | ".ts"
  /** What precedes a runtime's name in an import: its scope, or the all-in-one package. */
  readonly runtimePrefix: "@routewright/" | "routewright/"
  /** Undefined leaves it to the template: closed for servers, open for clients. */
  readonly enumExtensibility: "open" | "closed" | undefined
  readonly extractInlineSchemas: boolean
  readonly unknownProperties: "drop" | "keep"
  readonly lenientOneOf: boolean
  /** What a program holds in place of the value on the wire, by format or by a schema's name. */
  readonly typeMappings?: Readonly<Record<string, TypeMapping>> | undefined
  /** A file for each model, with `models.ts` and `schemas.ts` as their indexes. */
  readonly splitModels?: boolean | undefined
  /** Also write `description.ts`, from `Input.document`. */
  readonly emitDescription?: boolean | undefined
}

export interface ServerTemplateOptions extends CodeOptions {
  readonly serverImplementationMethod: "type" | "interface" | "abstract-class"
}

export interface ClientTemplateOptions extends CodeOptions {
  readonly enableRuntimeResponseValidation: boolean
  /** Also write senders for webhooks and callbacks. */
  readonly senders?: boolean | undefined
  /** Also write `queries.ts`, with options for TanStack Query. */
  readonly emitQueries?: boolean | undefined
  /** Also write every schema, with closed enums, for forms. */
  readonly emitSchemas?: boolean | undefined
  /** Enums are closed in what the client sends, and where they tell a union's branches apart. */
  readonly closesSentEnums?: boolean | undefined
  /** Send `application/json` unless told otherwise, even if a patch type is listed first. */
  readonly prefersPlainJson?: boolean | undefined
  /** Write no schemas if they would only be needed to convert mapped types. */
  readonly omitsUnusedSchemas?: boolean | undefined
}

/** Models are written for servers and clients alike, and heed a client's options if they are given. */
export type ModelOptions = CodeOptions & Partial<ClientTemplateOptions>

export type TypeMapping = "Date" | "bigint" | CodecReference

/** Where to import an object with `decode` and `encode`. */
export interface CodecReference {
  /** A package, or a specifier relative to the output folder. */
  readonly module: string
  readonly export: string
}
