export * from "./wire/media-types.ts"
export * from "./wire/styles.ts"
