import { printable } from "@routewright/typescript-common-runtime/wire"
import type { Api, Suites } from "./cases.ts"
import { Ledger } from "./results/ledger.ts"
import { Failure, fault, type Outcome, Skip } from "./results/outcome.ts"
import { HAS_REPORTER, summarize } from "./results/summary.ts"
import { Session } from "./session.ts"
import { openService, type Service } from "./setup.ts"

/** The part of vitest that is used. Generated tests pass it in, so that it is the project's own copy. */
export interface Vitest {
  describe(name: string, define: () => void): unknown
  test(name: string, run: (context: TestContext) => Promise<void>, timeout: number): unknown
  afterAll(run: () => Promise<void>, timeout: number): unknown
  readonly expect: { getState(): { readonly testPath?: string | undefined } }
  readonly vi: { importActual(file: string): Promise<object> }
}

interface TestContext {
  skip(note?: string): unknown
  readonly task?: { readonly file?: { readonly meta: object } }
}

/** What a file of tests leaves in its `meta`, which vitest hands to reporters. */
export interface FileMeta {
  contractOutcomes?: readonly Outcome[]
}

/**
 * The timeout of a test, in milliseconds. It is long because the first test also starts the app. Requests
 * have their own.
 */
const PATIENCE = 120_000

/** Makes a test of each case. */
export function testOperations(vitest: Vitest, api: Api, suites: Suites): void {
  let service: Service | undefined
  let opening: Promise<{ session: Session; ledger: Ledger }> | undefined
  let meta: FileMeta = {}
  async function open() {
    service = await openService(api, vitest.expect.getState().testPath ?? "", vitest.vi.importActual)
    return { session: new Session(api, service), ledger: new Ledger(api, suites, service) }
  }

  vitest.afterAll(async () => {
    const opened = await opening?.catch(() => undefined)
    try {
      if (opened) await conclude(opened.ledger, meta)
    } finally {
      await service?.stop?.()
    }
  }, PATIENCE)

  for (const [operation, suite] of Object.entries(suites)) {
    const { method, path } = api.operations[operation] ?? {}
    vitest.describe(printable(`${operation} (${method} ${path})`), () => {
      for (const testCase of suite.cases) {
        // Most reporters show a test's name, and few the note of a skip.
        const name = "skip" in testCase ? `${testCase.name} (skipped: ${testCase.skip})` : testCase.name
        const run = async ({ skip, task }: TestContext) => {
          meta = task?.file?.meta ?? meta
          opening ??= open()
          const { session, ledger } = await opening
          const thrown = await session.run(operation, suite, testCase).then(() => undefined, asVerdict)
          const { state, causes } = ledger.add(operation, testCase.name, thrown, session.takeAttempts())
          if (state === "failed") throw thrown
          if (state === "skipped") skip(thrown?.message)
          if (state === "known") skip(`a known failure: ${causes.join("; ")}`)
        }
        vitest.test(printable(name), run, PATIENCE)
      }
    })
  }
}

/** Rethrows any other error: it is not about the server, so it must not enter the baseline. */
function asVerdict(error: unknown): Skip | Failure {
  if (error instanceof Skip || error instanceof Failure) return error
  throw error
}

async function conclude(ledger: Ledger, meta: FileMeta): Promise<void> {
  const unreached = (await ledger.close()).filter((it) => it.state === "failed").map((it) => it.operation)
  meta.contractOutcomes = ledger.outcomes
  if (!process.env[HAS_REPORTER]) console.log(summarize(ledger.outcomes))
  if (unreached.length > 0)
    throw new Failure([
      fault("no success", `The set-up file requires a success of: ${unreached.join(", ")}.`),
    ])
}
