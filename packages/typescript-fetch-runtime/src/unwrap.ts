import { StatusError } from "./errors.ts"
import { origins } from "./origins.ts"
import type { Result, StatusIn } from "./types.ts"

type AnyResult = Result<number, unknown>

/** The results that are declared for 2xx codes only, which excludes `default`. */
type Declared2xx<Results> = Extract<Results, { readonly status: StatusIn<2> }>

/** The results of an operation that count as a success. `default` does only where no 2xx is declared. */
type Successes<Results> = [Declared2xx<Results>] extends [never] ? Covering200<Results> : Declared2xx<Results>

type Covering200<Results> = Results extends AnyResult
  ? 200 extends Results["status"]
    ? Results
    : never
  : never

/** What `unwrap` gives for an operation with these results. */
export type SuccessBody<Results extends AnyResult> = Successes<Results>["body"]

/** What `unwrap` throws for an operation with these results. It narrows on `status`. */
export type StatusErrorOf<Results extends AnyResult> = Results extends { readonly status: StatusIn<2> }
  ? never
  : StatusError<Results["status"], Results["body"], Results["headers"]>

/** The body of a success. For any other declared status it throws a `StatusError`. */
export async function unwrap<Results extends AnyResult>(
  call: Results | PromiseLike<Results>,
): Promise<SuccessBody<Results>> {
  const result = await call
  const { status } = result
  const origin = origins.get(result)
  const successes = Object.keys(origin?.operation.responses ?? {}).filter((key) => key.startsWith("2"))
  // Beside a declared 200, a 202 that falls to `default` has the body of an error.
  const isDeclared = successes.length === 0 || successes.some((key) => key === "2XX" || key === `${status}`)
  if (status >= 200 && status < 300 && isDeclared) return result.body

  const error = new StatusError(origin?.operationId ?? "unwrap", result)
  if (origin) origins.set(error, origin)
  throw error
}

/** Whether `unwrap` threw this for a call of `method`, whose results give `status` and `body` their types. */
export function isStatusError<Results extends AnyResult>(
  error: unknown,
  method: (...parameters: never) => PromiseLike<Results>,
): error is StatusErrorOf<Results> {
  if (!(error instanceof StatusError)) return false
  // A test's stand-in for a method has no operation, so it matches any `StatusError`.
  const [thrower, asked] = [error, method].map((it) => origins.get(it)?.operation)
  return !thrower || !asked || thrower === asked
}
