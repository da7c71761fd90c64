export type * from "./input/model.ts"
export type { Location } from "./location.ts"
export type * from "./schema/model.ts"
export type { GeneratedFile, Template } from "./template.ts"
