export * from "./generate.ts"
export * from "./send.ts"
export * from "./serve.ts"
export * from "./typecheck.ts"
