import type { Problem } from "@routewright/typescript-common-runtime/schema"

/** The problems with one part of a request or a response. It is turned into a public error with `issues`. */
export class Faulty extends Error {
  readonly problems: readonly Problem[]

  constructor(problems: readonly Problem[], cause?: unknown) {
    super("", { cause })
    this.problems = problems
  }

  static because(message: string): Faulty {
    return new Faulty([{ path: [], message }])
  }

  /** Runs `read`, and puts `path` before that of any problem it finds. */
  static at<Value>(path: Problem["path"], read: () => Value): Value {
    try {
      return read()
    } catch (error) {
      throw error instanceof Faulty ? error.under(path) : error
    }
  }

  under(path: Problem["path"]): Faulty {
    const problems = this.problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] }))
    return new Faulty(problems, this.cause)
  }
}
