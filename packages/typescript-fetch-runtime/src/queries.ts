export {
  buildQueries,
  buildTagFilter,
  type QueriesOptions,
  type QueryDescriptors,
} from "./queries/build-queries.ts"
export type { Mutation, Query, QueryFilter } from "./queries/types.ts"
