import { Breach } from "./breach.ts"
import { asExposed, type Failure, type Phase } from "./errors.ts"
import { SourceFailure } from "./response/stream.ts"
import { Refusal } from "./security/guard.ts"

/**
 * Classifies what was thrown during `phase`: its status, its message, and whether the client may see them.
 */
export function failureOf(phase: Phase, thrown: unknown, operationId: string): Failure {
  if (thrown instanceof SourceFailure) return failureOf("request_handler", thrown.cause, operationId)
  if (thrown instanceof Refusal) {
    const { status, headers, message } = thrown
    return { operationId, phase, status, headers, message, cause: thrown.cause ?? thrown }
  }
  if (thrown instanceof Breach) {
    const { status, headers, message, issues } = thrown
    const breach = { operationId, issues, cause: thrown.cause ?? thrown }
    return phase === "response_validation"
      ? { ...breach, phase, status: 500, message: `Invalid response from ${operationId}: ${message}` }
      : { ...breach, phase: "request_validation", status, headers, message }
  }
  const reason = thrown instanceof Error ? `: ${thrown.message}` : ""
  return {
    operationId,
    // Only a `Breach` is the client's fault. Other errors get another phase, since users' error middleware
    // may take every `request_validation` error for a 400.
    phase: phase === "request_validation" ? "request_handler" : phase,
    cause: thrown,
    status: 500,
    message: `${operationId} failed${reason}`,
    ...asExposed(thrown),
  }
}
