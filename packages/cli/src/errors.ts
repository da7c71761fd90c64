import type { Diagnostic } from "@routewright/core"

/** An option or the config file is wrong. The command exits with 2. */
export class UsageError extends Error {
  override readonly name = "UsageError"
}

/** The description, the template or the output folder is at fault, and nothing was written. Exit code 1. */
export class GenerationError extends Error {
  override readonly name = "GenerationError"
  /** Empty where the fault is not in the description. */
  readonly diagnostics: readonly Diagnostic[]

  constructor(message: string, options?: ErrorOptions & { diagnostics?: readonly Diagnostic[] }) {
    super(message, options)
    this.diagnostics = options?.diagnostics ?? []
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
