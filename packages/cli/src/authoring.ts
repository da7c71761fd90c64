// What a config file or a template imports.
export { GenerationError, UsageError } from "./errors.ts"
export { defineConfig } from "./settings/settings.ts"
export * from "./templates/built-in.ts"
