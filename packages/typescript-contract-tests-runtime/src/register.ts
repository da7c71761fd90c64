import type { Api } from "@routewright/typescript-fetch-runtime/client"
import type { Suites } from "./cases.ts"
import { printable } from "./curl.ts"
import { Session, Skip } from "./session.ts"
import { openTarget, type Target } from "./setup.ts"

/** What is used of vitest. The tests hand it over, so that it is their own copy. */
export interface Vitest {
  describe(name: string, define: () => void): unknown
  test(
    name: string,
    run: (context: { skip(note?: string): unknown }) => Promise<void>,
    timeout: number,
  ): unknown
  afterAll(run: () => Promise<void>, timeout: number): unknown
  readonly expect: { getState(): { readonly testPath?: string | undefined } }
  readonly vi: { importActual(file: string): Promise<object> }
}

/** The first test also starts the app. Each request has a timeout of its own. */
const PATIENCE = 120_000

/** Makes a test of each case. */
export function testOperations(vitest: Vitest, api: Api, suites: Suites): void {
  let opening: Promise<{ target: Target; session: Session }> | undefined
  async function open() {
    const target = await openTarget(api, vitest.expect.getState().testPath ?? "", vitest.vi.importActual)
    return { target, session: new Session(api, target) }
  }

  vitest.afterAll(async () => {
    const opened = await opening?.catch(() => undefined)
    await opened?.target.stop?.()
  }, PATIENCE)

  for (const [operation, suite] of Object.entries(suites)) {
    const { method, path } = api.operations[operation] ?? {}
    vitest.describe(printable(`${operation} (${method} ${path})`), () => {
      for (const testCase of suite.cases) {
        // Most reporters show a test's name, and few the note of a skip.
        const name = "skip" in testCase ? `${testCase.name} (skipped: ${testCase.skip})` : testCase.name
        vitest.test(
          printable(name),
          async ({ skip }) => {
            opening ??= open()
            const { session } = await opening
            await session.run(operation, suite, testCase).catch((error: unknown) => {
              if (!(error instanceof Skip)) throw error
              skip(error.message)
            })
          },
          PATIENCE,
        )
      }
    })
  }
}
