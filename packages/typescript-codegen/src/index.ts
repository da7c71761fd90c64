export type { TypeScriptOptions } from "./options.ts"
export type { SchemaBuilder } from "./schemas/schema-builder.ts"
