import type { Problem } from "@routewright/typescript-common-runtime/schema"

/** What is wrong with a part of a response. It becomes an `InvalidResponseError` on its way out. */
export class Unreadable extends Error {
  readonly problems: readonly Problem[]

  constructor(problems: readonly Problem[], cause?: unknown) {
    super("unreadable", { cause })
    this.problems = problems
  }

  static because(message: string): Unreadable {
    return new Unreadable([{ path: [], message }])
  }

  /** Runs `read`, and puts `path` before that of any problem it finds. */
  static at<Value>(path: Problem["path"], read: () => Value): Value {
    try {
      return read()
    } catch (error) {
      throw error instanceof Unreadable ? error.under(path) : error
    }
  }

  under(path: Problem["path"]): Unreadable {
    const problems = this.problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] }))
    return new Unreadable(problems, this.cause)
  }
}
