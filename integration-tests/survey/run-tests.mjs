// Runs generated tests in this process, with a stand-in for vitest: starting it for each API would take longer
// than the tests do.
import path from "node:path"
import { pathToFileURL } from "node:url"
import { build } from "esbuild"

class Skipped extends Error {}

const tests = []
let group

export function describe(name, define) {
  group = name
  define()
}
export const test = (name, run) => tests.push({ group, name, run })
export const afterAll = () => {}
export const expect = { getState: () => ({ testPath: import.meta.filename }) }
export const vi = {}

/** Yields each test's outcome: `skipped` has its reason, and `failed` its message. */
export async function* runTests(folder) {
  const outfile = path.join(folder, "bundle.mjs")
  const standIn = {
    name: "vitest",
    setup: (it) => it.onResolve({ filter: /^vitest$/ }, () => ({ path: import.meta.url, external: true })),
  }
  await build({
    entryPoints: [path.join(folder, "contract.test.ts")],
    outfile,
    bundle: true,
    format: "esm",
    packages: "external",
    tsconfigRaw: {},
    plugins: [standIn],
    logLevel: "error",
  })
  await import(pathToFileURL(outfile).href)

  const skip = (reason) => {
    throw new Skipped(reason)
  }
  for (const { group, name, run } of tests.splice(0)) {
    const outcome = await run({ skip }).catch((error) => ({
      [error instanceof Skipped ? "skipped" : "failed"]: error.message,
    }))
    yield { group, name, ...outcome }
  }
}
