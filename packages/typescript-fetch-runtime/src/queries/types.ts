// The options that TanStack Query takes. They are plain objects, so nothing here depends on it.
import type { FetchError } from "../errors.ts"
import type { CallOptions, Result } from "../types.ts"
import type { StatusErrorOf, SuccessBody } from "../unwrap.ts"

type Method = (input: never, options?: CallOptions) => Promise<Result<number, unknown>>

type InputOf<Call extends Method> = Parameters<Call>[0]
type ResultOf<Call extends Method> = Awaited<ReturnType<Call>>

/** A cache cannot hold undefined. */
type DataOf<Call extends Method> = NullForUndefined<SuccessBody<ResultOf<Call>>>
type NullForUndefined<Body> = Body extends undefined ? null : Body

type ErrorOf<Call extends Method> = StatusErrorOf<ResultOf<Call>> | FetchError

/** TanStack Query gives the signal. */
export type QueryCallOptions = Omit<CallOptions, "signal">

export type QueryKey = readonly unknown[]

export interface QueryFilter {
  predicate(query: { readonly queryKey: QueryKey }): boolean
}

interface WithError<Failure> {
  /** Never set. TanStack Query infers the type of `error` from it. */
  throwOnError?: (error: Failure) => boolean
}

export interface QueryOptions<Data, Failure> extends WithError<Failure> {
  queryKey: QueryKey
  queryFn: (context: { signal: AbortSignal }) => Promise<Data>
}

export interface InfiniteQueryOptions<Data, Failure, Cursor> extends WithError<Failure> {
  queryKey: QueryKey
  queryFn: (context: { signal: AbortSignal; pageParam: unknown }) => Promise<Data>
  initialPageParam: Cursor | undefined
  getNextPageParam: PageParam<Data, Cursor>
  getPreviousPageParam?: PageParam<Data, Cursor>
}

export interface MutationOptions<Data, Failure, Input> extends WithError<Failure> {
  mutationKey: QueryKey
  mutationFn: (input: Input) => Promise<Data>
}

/** The cursor of the page beside this one, or null or undefined at the end. */
type PageParam<Data, Cursor> = (
  page: Data,
  pages: Data[],
  cursor: Cursor | undefined,
) => Cursor | null | undefined

type QueryOf<Call extends Method> =
  NonNullable<InputOf<Call>> extends { query?: infer Query } ? NonNullable<Query> : never

export interface Paging<Data, Cursor> {
  getNextPageParam: PageParam<Data, Cursor>
  getPreviousPageParam?: PageParam<Data, Cursor>
}

type Parts<Input> = { [Part in keyof Input]?: Partial<Input[Part]> }

/** An operation that reads. */
export type Query<Call extends Method> = ((
  ...parameters: undefined extends InputOf<Call>
    ? [input?: InputOf<Call>, options?: QueryCallOptions]
    : [input: InputOf<Call>, options?: QueryCallOptions]
) => QueryOptions<DataOf<Call>, ErrorOf<Call>>) & {
  /** Matches all queries of the operation, or those whose input holds these values. */
  filter(input?: Parts<NonNullable<InputOf<Call>>>): { queryKey: QueryKey }
  /** `cursor` names the query parameter that picks a page. Its value in `input`, if any, is the first page's. */
  infinite<Name extends keyof QueryOf<Call> & string>(
    cursor: Name,
    input: NonNullable<InputOf<Call>>,
    paging: Paging<DataOf<Call>, NonNullable<QueryOf<Call>[Name]>>,
    options?: QueryCallOptions,
  ): InfiniteQueryOptions<DataOf<Call>, ErrorOf<Call>, NonNullable<QueryOf<Call>[Name]>>
}

/** An operation that writes. Its input is what `mutate` is called with. */
export type Mutation<Call extends Method> = (options?: CallOptions) => MutationOptions<
  SuccessBody<ResultOf<Call>>,
  ErrorOf<Call>,
  // biome-ignore lint/suspicious/noConfusingVoidType: only void lets `mutate()` go without an argument
  undefined extends InputOf<Call> ? NonNullable<InputOf<Call>> | void : InputOf<Call>
>
