export type {
  Content,
  Diagnostic,
  GeneratedFile,
  Group,
  Input,
  NamedSchema,
  Operation,
  Parameter,
  RequestBody,
  Response,
  Schema,
  SecurityScheme,
  Template,
} from "@routewright/core"
export type { TypeScriptOptions } from "@routewright/typescript-codegen"
export * from "./authoring.ts"
export { type GenerateOptions, type GenerateResult, generate } from "./generate.ts"
export type { Change } from "./output/plan.ts"
export type { Config, Settings, TypeMapping } from "./settings/settings.ts"
