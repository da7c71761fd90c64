import type { Diagnostic } from "@routewright/core"
import { GenerationError } from "./errors.ts"
import { count } from "./wording.ts"

/** Removes repeats, which arise when several targets read the same description. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((it) => [JSON.stringify(it), it])).values()]
}

export function bySeverity(
  diagnostics: readonly Diagnostic[],
): Record<"errors" | "warnings" | "hints", Diagnostic[]> {
  const only = (severity: string) => diagnostics.filter((it) => it.severity === severity)
  return { errors: only("error"), warnings: only("warning"), hints: only("hint") }
}

/** Whether a run fails. Hints never fail it, so a release that adds a hint breaks no build. */
export function fails(diagnostics: readonly Diagnostic[], strict = false): boolean {
  const { errors, warnings } = bySeverity(diagnostics)
  return errors.length > 0 || (strict && warnings.length > 0)
}

export function refusalOf(diagnostics: readonly Diagnostic[]): GenerationError {
  const { errors, warnings } = bySeverity(diagnostics)
  const faults =
    errors.length > 0 ? count(errors.length, "error") : `${count(warnings.length, "warning")} in strict mode`
  return new GenerationError(`The description has ${faults}, so nothing was written.`, { diagnostics })
}
