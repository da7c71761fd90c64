import { spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import path from "node:path"

const VITEST = path.resolve(import.meta.dirname, "../../node_modules/vitest/vitest.mjs")

export interface Outcome {
  /** From the folder that vitest ran in. */
  file: string
  /** The operation's, then the case's. */
  name: string
  status: "passed" | "failed" | "skipped"
  message: string
}

/** Runs the tests in a folder as a user does. */
export async function runVitest(cwd: string, baseUrl = ""): Promise<Outcome[]> {
  fs.writeFileSync(path.join(cwd, "vitest.config.mjs"), CONFIG)
  const args = [VITEST, "run", "--reporter=json", "--outputFile=report.json"]
  const env = { PATH: process.env.PATH, API_BASE_URL: baseUrl }
  await once(spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "ignore", "inherit"] }), "close")

  const { testResults } = JSON.parse(fs.readFileSync(path.join(cwd, "report.json"), "utf8"))
  return testResults.flatMap(({ name, message, assertionResults }: FileReport) => {
    if (message) throw new Error(`${name}: ${message}`)
    return assertionResults.map(({ ancestorTitles, title, status, failureMessages }) => ({
      file: path.relative(cwd, name),
      name: `${ancestorTitles[0]?.split(" ")[0]} ${title}`,
      status,
      message: failureMessages.join("\n"),
    }))
  })
}

interface FileReport {
  name: string
  message: string
  assertionResults: { ancestorTitles: string[]; title: string; status: string; failureMessages: string[] }[]
}

// One process for all files, in which the workspace's packages count as installed ones.
const CONFIG = String.raw`export default {
  test: { maxWorkers: 1, isolate: false, server: { deps: { external: [/\/packages\/[\w-]+\/dist\//] } } },
}`
