import { createResponder, draftOf, SkipResponse } from "../server/response/respond.ts"
import type { ReplyFrom } from "../server/response/types.ts"

type AnyHandler = (input: never, respond: never, ...native: never[]) => unknown

/** What a part is where the test leaves it out. */
type DefaultOf<Part> = Part extends "body" | "contentType" ? undefined : Record<never, never>

/** The parts that hold nothing required may be left out. */
type GivenInput<Input> = Input extends object
  ? Partial<Input> & { [Part in keyof Input as DefaultOf<Part> extends Input[Part] ? never : Part]: unknown }
  : object

/** Partial stand-ins for the framework's arguments, by their `Names`. */
type StandIns<Handler, Names> = Handler extends (
  input: never,
  respond: never,
  ...native: infer Native
) => unknown
  ? {
      readonly [Index in keyof Names & keyof Native & `${number}` as Names[Index] & string]?: StandIn<
        Native[Index]
      >
    }
  : never

type StandIn<Whole> = Whole extends (...args: never) => unknown ? Whole : Partial<Whole>

/** `Names` are those of a handler's arguments after `respond`. */
export type CallHandler<Names extends readonly string[]> = <Handler extends AnyHandler>(
  handler: Handler,
  input: GivenInput<Parameters<Handler>[0]>,
  options?: { readonly signal?: AbortSignal | undefined } & StandIns<Handler, Names>,
) => Promise<ReplyFrom<Parameters<Handler>[1]>>

export function handlerCaller<const Names extends readonly string[]>(names: Names): CallHandler<Names> {
  // No description is at hand, so `respond` has every status. The handler's type admits only the declared ones.
  const codes = Array.from({ length: 500 }, (_, index) => `${100 + index}`)
  const Responder = createResponder([...codes, "1XX", "2XX", "3XX", "4XX", "5XX", "default"])

  async function call(
    handler: (...args: unknown[]) => unknown,
    input: object,
    {
      signal = new AbortController().signal,
      ...standIns
    }: { signal?: AbortSignal } & Record<string, unknown> = {},
  ) {
    const whole = { params: {}, query: {}, headers: {}, cookies: {}, security: {}, ...input }
    const result = await handler(
      whole,
      new Responder({ signal }),
      ...names.map((it) => standIns[it] ?? missing(it)),
    )
    if (result === SkipResponse)
      throw new Error("The handler answers through the framework, so it has no reply to return. Use fetchOf.")
    const { status, body, headers, contentType } = draftOf(result)
    const lowerCased = Object.entries(headers ?? {}).map(([name, value]) => [name.toLowerCase(), value])
    return { status, body, headers: Object.fromEntries(lowerCased), contentType }
  }
  return call as CallHandler<Names>
}

/** Stands in for an argument that the test did not give, and says so when it is used. */
function missing(name: string): unknown {
  const refuse = () => {
    throw new Error(
      `The handler uses \`${name}\`. Give it to callHandler, as in { ${name}: … }, or use fetchOf.`,
    )
  }
  return new Proxy(refuse, { get: refuse, set: refuse })
}
