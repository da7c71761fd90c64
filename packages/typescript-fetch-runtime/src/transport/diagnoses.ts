import type { Diagnosis } from "../call.ts"

/** A redirect that cannot be followed. Its message holds no URL. */
export class BadRedirect extends TypeError {}

export const TOO_MANY_REDIRECTS = "there were too many redirects"

/** The words of Node, Deno and Bun. */
const LOOP = /redirect count|maximum number of redirects|too many (redirects|times)/i

/** `causes` are a failure of `fetch` and all that stands behind it. */
export function diagnose(causes: readonly unknown[]): Diagnosis | undefined {
  const [failure] = causes
  if (failure instanceof BadRedirect) return { reason: failure.message, isLasting: true }
  if (causes.some((cause) => LOOP.test(String(cause)))) return { reason: TOO_MANY_REDIRECTS, isLasting: true }
  const code = causes.map((cause) => Object(cause).code).findLast((it) => /^[A-Z][A-Z\d_]+$/.test(it))
  if (!/^UND_ERR_(HEADERS|BODY)_TIMEOUT/.test(code))
    return code && { reason: `the connection failed (${code})` }
  const remedy = "give a fetch whose dispatcher has a longer headersTimeout and bodyTimeout"
  return {
    reason: `Node's fetch stopped waiting (${code}), by default after 300 s whatever timeout says; ${remedy}`,
  }
}
