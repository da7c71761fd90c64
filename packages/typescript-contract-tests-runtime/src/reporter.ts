import type { FileMeta } from "./register.ts"
import { FAILURE_NAME } from "./results/outcome.ts"
import { HAS_REPORTER, summarize } from "./results/summary.ts"

interface Thrown {
  readonly name?: string | undefined
  readonly message: string
}

/** What is used of vitest's `TestModule`, which is one file of tests. */
interface TestFile {
  meta(): object
  errors(): readonly Thrown[]
  readonly children: {
    allTests(): Iterable<{ result(): { readonly errors?: readonly Thrown[] | undefined } }>
  }
}

const MOST_ERRORS = 3

/** A vitest reporter that ends a run with one summary of all its contract tests. */
export default class ContractReporter {
  onInit(): void {
    process.env[HAS_REPORTER] = "true"
  }

  onTestRunEnd(files: readonly TestFile[], unhandled: readonly Thrown[]): void {
    const outcomes = files.flatMap((file) => (file.meta() as FileMeta).contractOutcomes ?? [])
    if (outcomes.length > 0) console.log(summarize(outcomes))

    // This may be the only reporter, so it also shows errors outside the cases, such as a fault in the set-up
    // file.
    const errors = [...files.flatMap(errorsIn), ...unhandled].filter((it) => it.name !== FAILURE_NAME)
    const messages = [...new Set(errors.map((it) => it.message.split("\n")[0]))]
    for (const message of messages.slice(0, MOST_ERRORS)) console.error(`Error: ${message}`)
  }
}

function errorsIn(file: TestFile): Thrown[] {
  return [...file.errors(), ...[...file.children.allTests()].flatMap((test) => test.result().errors ?? [])]
}
