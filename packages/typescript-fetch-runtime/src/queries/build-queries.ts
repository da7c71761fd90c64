import type { AnyInput, CallOptions, Result } from "../types.ts"
import { unwrap } from "../unwrap.ts"
import { type KeyRules, keyPartOf } from "./keys.ts"
import type { Paging, QueryFilter, QueryKey } from "./types.ts"

export interface QueryDescriptor extends KeyRules {
  /** It is a mutation. */
  readonly writes?: boolean
  readonly tags?: readonly string[]
}

/** By the name of the client's method. */
export type QueryDescriptors = Readonly<Record<string, QueryDescriptor>>

export interface QueriesOptions {
  /** Goes before every key. It keeps apart two APIs, or two accounts, that share a cache. */
  keyPrefix?: string | undefined
}

type Send = (input: AnyInput | undefined, options?: CallOptions) => Promise<unknown>
type Methods = Record<string, (input?: AnyInput, options?: CallOptions) => Promise<Result<number, unknown>>>

/** `Queries` is the generated interface that describes them. */
export function buildQueries<Queries>(
  descriptors: QueryDescriptors,
  client: object,
  options?: QueriesOptions,
): Queries {
  const entries = Object.entries(descriptors).map(([name, descriptor]) => {
    // The method is looked up late, so that a test can replace it.
    const send: Send = (input, callOptions) =>
      unwrap((client as Methods)[name]?.(input, callOptions) as ReturnType<Methods[string]>)
    const key = keyOf(name, options)
    return [name, descriptor.writes ? mutationOf(send, key) : queryOf(send, key, descriptor)]
  })
  return Object.fromEntries(entries)
}

/** Gives a function that matches the queries of all operations with a tag. */
export function buildTagFilter<Tag extends string>(
  descriptors: QueryDescriptors,
): (tag: Tag, options?: QueriesOptions) => QueryFilter {
  return (tag, options) => {
    const names = Object.keys(descriptors).filter((name) => descriptors[name]?.tags?.includes(tag))
    const keys = names.map((name) => keyOf(name, options))
    return {
      predicate: ({ queryKey }) => keys.some((key) => key.every((it, index) => it === queryKey[index])),
    }
  }
}

function keyOf(name: string, { keyPrefix }: QueriesOptions = {}): QueryKey {
  return keyPrefix === undefined ? [name] : [keyPrefix, name]
}

function mutationOf(send: Send, mutationKey: QueryKey): unknown {
  return (options?: CallOptions) => ({ mutationKey, mutationFn: (input?: AnyInput) => send(input, options) })
}

function queryOf(send: Send, key: QueryKey, rules: KeyRules): unknown {
  const keyFor = (input: AnyInput = {}) => [...key, keyPartOf(input, rules)]
  const read = async (input: AnyInput | undefined, options: CallOptions) =>
    (await send(input, options)) ?? null

  const query = (input?: AnyInput, options?: CallOptions) => ({
    queryKey: keyFor(input),
    queryFn: ({ signal }: { signal: AbortSignal }) => read(input, { ...options, signal }),
  })
  const filter = (input?: AnyInput) => ({ queryKey: input ? keyFor(input) : key })
  const infinite = (
    cursor: string,
    input: AnyInput,
    paging: Paging<unknown, unknown>,
    options?: CallOptions,
  ) => ({
    // Pages are cached in another shape than one reply, so they need a key of their own.
    queryKey: [...keyFor(input), "infinite", cursor],
    queryFn: ({ signal, pageParam }: { signal: AbortSignal; pageParam: unknown }) =>
      read({ ...input, query: { ...input.query, [cursor]: pageParam } }, { ...options, signal }),
    initialPageParam: Object(input.query)[cursor],
    ...paging,
  })
  return Object.assign(query, { filter, infinite })
}
