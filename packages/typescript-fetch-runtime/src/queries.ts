// Only for generated code. Users commit that code, so these exports are never removed or renamed.

export {
  buildQueries,
  buildTagFilter,
  type QueriesOptions,
  type QueryDescriptors,
} from "./queries/build-queries.ts"
export type { Mutation, Query, QueryFilter } from "./queries/types.ts"
