import type {
  Edition,
  Filter,
  GroupingStrategy,
  InputType,
  Reading,
  RemoteHeaders,
  Renames,
  Template,
  Transform,
  XmlBodies,
} from "@routewright/core"
import type { TypeScriptOptions } from "@routewright/typescript-codegen"

export const SERVER_TEMPLATES = [
  "typescript-express",
  "typescript-koa",
  "typescript-fastify",
  "typescript-hono",
] as const

export type ServerTemplate = (typeof SERVER_TEMPLATES)[number]

export const BUILT_IN_TEMPLATES: readonly [
  ...typeof SERVER_TEMPLATES,
  "typescript-fetch",
  "typescript-mock",
  "typescript-contract-tests",
  "markdown",
] = [...SERVER_TEMPLATES, "typescript-fetch", "typescript-mock", "typescript-contract-tests", "markdown"]

export type BuiltInTemplate = (typeof BUILT_IN_TEMPLATES)[number]

/** A type that is built in, or the export of a module that has `decode` and `encode`. */
export type TypeMapping = "Date" | "bigint" | { readonly module: string; readonly export: string }

interface AllSettings {
  /** A path or URL, or a list of section files that are merged into one description. */
  input: string | readonly string[]
  /** The folder to generate into. */
  output: string
  /** A built-in template (`typescript-express` by default), the path or package name of another, or the template itself. */
  template: BuiltInTemplate | (string & {}) | Template<TypeScriptOptions>
  schemaBuilder: "zod" | "zod-v4" | "joi"
  /** By file extension where absent. */
  inputType: InputType
  /** Paths or URLs of Overlay documents, applied in order. */
  overlays: string | readonly string[]
  /** Changes the description after the overlays: in place, or by returning another. */
  transform: Transform
  /** Which of a TypeSpec program's services to read. */
  service: string
  /** Which of a TypeSpec service's versions to read. */
  apiVersion: string
  /** A set of defaults: 1 unless set, and 2 for what most teams want. Any other setting wins over it. */
  edition: Edition
  /** `literal` in edition 1. `intended` reads common idioms as their authors mean them. */
  reading: Reading
  /** By format or schema name. A codec's `module` is a package, or a path from the config file. `off` switches off one of the edition's. */
  typeMappings: Readonly<Record<string, TypeMapping | "off">>
  /** `text` in edition 1. With `objects`, XML bodies are typed and validated. */
  xmlBodies: XmlBodies
  /** Write a file for each model and each schema. */
  splitModels: boolean
  /** Also write the description, as the self-contained module `description.ts`. */
  emitDescription: boolean
  /** Also write `queries.ts`, the options for TanStack Query, with the fetch template. */
  emitQueries: boolean
  /** Also write every schema, for forms, with the fetch template. */
  emitSchemas: boolean
  /** Also write senders for webhooks and callbacks, with the fetch template. */
  senders: boolean
  groupingStrategy: GroupingStrategy
  filenameConvention: TypeScriptOptions["filenameConvention"]
  tsServerImplementationMethod: TypeScriptOptions["serverImplementationMethod"]
  /** Write `any` in place of `unknown`. */
  tsAllowAny: boolean
  /** Overrides what package.json and tsconfig.json imply about extensions in imports. */
  tsIsEsmProject: boolean
  /** Closed for servers and open for clients by default. */
  enumExtensibility: "open" | "closed"
  /** Makes a client validate responses. A server has the router option `validateResponses` for this. */
  enableRuntimeResponseValidation: boolean
  /** Gives nested inline objects names of their own. */
  extractInlineSchemas: boolean
  overrideSpecificationTitle: string
  /** Request headers by the URL prefix that they are sent to. */
  remoteSpecRequestHeaders: RemoteHeaders
  /** Follow `$ref`s to origins other than the input's. */
  allowRemoteRefs: boolean
  unknownProperties: TypeScriptOptions["unknownProperties"]
  /** Treat `oneOf` as `anyOf`. */
  lenientOneOf: boolean
  /** Fail on warnings. */
  strict: boolean
  /** Which operations to generate, by the description's own names. */
  filter: Filter
  rename: Renames
  /** Changes nothing: unused imports are never emitted. */
  allowUnusedImports: boolean
  /** Changes nothing: a client's base URLs are always typed. */
  enableTypedBasePaths: boolean
}

/** What to generate, from what and where to. Each key that is also a flag is that flag in camelCase. */
export type Settings = { readonly [Key in keyof AllSettings]?: AllSettings[Key] | undefined }

/** One target, or several `targets` and the settings that they share. */
export interface Config extends Settings {
  readonly targets?: readonly Settings[] | undefined
}

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config
}
