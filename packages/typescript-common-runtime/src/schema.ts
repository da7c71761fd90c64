export type * from "./schema/library.ts"
