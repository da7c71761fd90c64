import { percentEncode } from "@routewright/typescript-common-runtime/wire"
import { NetworkError } from "../errors.ts"

/** A redirect that cannot be followed. Its message holds no URL. */
export class BadRedirect extends TypeError {}

export const TOO_MANY_REDIRECTS = "there were too many redirects"

/** The words of Node, Deno and Bun. */
const LOOP = /redirect count|maximum number of redirects|too many (redirects|times)/i

const lasting = new WeakSet<NetworkError>()

/** Whether another attempt would only repeat the error. */
export function isLasting(error: NetworkError): boolean {
  return lasting.has(error)
}

/** The error for a failure of `fetch`. */
export function explainFailure(
  operationId: string,
  failure: unknown,
  secrets: readonly string[],
): NetworkError {
  const causes = causesOf(failure)
  const said = causes.map(String).join("\n")
  const redirect = failure instanceof BadRedirect ? failure.message : LOOP.test(said) && TOO_MANY_REDIRECTS
  // Some implementations of fetch quote the URL or a header in their errors.
  const isTainted = secrets.some((text) => said.includes(text) || said.includes(percentEncode(text)))
  const error = new NetworkError(
    operationId,
    redirect || reasonIn(causes),
    isTainted ? undefined : { cause: failure },
  )
  if (redirect) lasting.add(error)
  return error
}

function reasonIn(causes: readonly unknown[]): string {
  const code = causes.map((cause) => Object(cause).code).findLast((it) => /^[A-Z][A-Z\d_]+$/.test(it))
  if (!/^UND_ERR_(HEADERS|BODY)_TIMEOUT/.test(code)) return `the connection failed${code ? ` (${code})` : ""}`
  const remedy = "give a fetch whose dispatcher has a longer headersTimeout and bodyTimeout"
  return `Node's fetch stopped waiting (${code}), by default after 300 s whatever timeout says; ${remedy}`
}

function causesOf(failure: unknown): unknown[] {
  const causes = new Set([failure])
  for (const error of causes) if (Object(error).cause) causes.add(Object(error).cause)
  return [...causes]
}
