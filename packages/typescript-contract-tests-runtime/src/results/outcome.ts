import { printable } from "@routewright/typescript-common-runtime/wire"

/** One thing that is wrong with an answer. */
export interface Fault {
  /** The same for all faults of one kind. The summary groups by it, and the baseline records it. */
  readonly cause: string
  readonly message: string
}

export function fault(cause: string, message?: string): Fault {
  const sentence = `${cause.charAt(0).toUpperCase()}${cause.slice(1)}.`
  return { cause: printable(cause), message: printable(message ?? sentence) }
}

export const NO_ANSWER = "there was no answer"
export const NOT_CALLED = "not called"
export const SPARED = "the set-up file skips the operation"
/** The name of the outcome that `requireSuccess` adds to each operation. */
export const REACHES = "reaches a success"
export const FAILURE_NAME = "ContractFailure"

/** A case that can prove nothing here. */
export class Skip extends Error {
  /** What the summary groups it by. */
  readonly reason: string

  constructor(message: string, reason: string = message) {
    super(message)
    this.reason = printable(reason)
  }
}

/** A case that found faults. */
export class Failure extends Error {
  override readonly name: string = FAILURE_NAME
  readonly causes: readonly string[]

  constructor(faults: readonly Fault[], ...details: string[]) {
    super([...faults.map((it) => it.message), ...details].join("\n"))
    this.causes = [...new Set(faults.map((it) => it.cause))]
  }
}

/** The result of one valid request. A case that follows a link sends requests to two operations. */
export interface Attempt {
  readonly operation: string
  /** What came in place of a success, such as "404". */
  readonly obstacle?: string | undefined
}

/** What came of one case. It is plain data, since vitest passes it from process to process. */
export interface Outcome {
  readonly operation: string
  readonly name: string
  /** `known` is a failure that the baseline lists, and `mended` is a pass that it still lists as failing. */
  readonly state: "passed" | "failed" | "skipped" | "known" | "mended"
  /** The causes of a failure, or the reason for a skip. */
  readonly causes: readonly string[]
  readonly attempts: readonly Attempt[]
}

/** The operations that never answered with a success, each with the first thing that came in its place. */
export function unreachedIn(outcomes: readonly Outcome[]): Map<string, string> {
  const obstacles = new Map<string, (string | undefined)[]>(outcomes.map((it) => [it.operation, []]))
  for (const { operation, obstacle } of outcomes.flatMap((it) => it.attempts))
    obstacles.get(operation)?.push(obstacle)
  const unreached = [...obstacles].filter(([, all]) => !all.includes(undefined))
  return new Map(unreached.map(([operation, [first = NOT_CALLED]]) => [operation, first]))
}
