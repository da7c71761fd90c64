import type { Call, Credentials } from "../call.ts"
import { NetworkError } from "../errors.ts"

/** The errors that another attempt would only repeat. */
const lasting = new WeakSet<NetworkError>()

export function mayPass(error: unknown): error is NetworkError {
  return error instanceof NetworkError && !lasting.has(error)
}

export function networkError(
  { operationId, abilities }: Call,
  failure: unknown,
  credentials?: Credentials,
): NetworkError {
  const chain = new Set([failure])
  for (const error of chain) if (Object(error).cause) chain.add(Object(error).cause)
  const causes = [...chain]
  const { reason = "the connection failed", isLasting } = abilities.diagnose?.(causes) ?? {}
  // Some implementations of fetch quote the URL or a header in their errors.
  const isTainted = credentials?.appearIn(causes.map(String).join())
  const error = new NetworkError(operationId, reason, isTainted ? {} : { cause: failure })
  if (isLasting) lasting.add(error)
  return error
}
