import { spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import path from "node:path"
import { text } from "node:stream/consumers"
import { scratchFolder } from "../support/index.ts"

const VITEST = path.resolve(import.meta.dirname, "../../node_modules/vitest/vitest.mjs")

export interface Outcome {
  /** From the folder that vitest ran in. */
  file: string
  /** The operation's, then the case's. */
  name: string
  status: "passed" | "failed" | "skipped"
  message: string
}

/** A folder with a copy of the tests for each set-up file, so that one run of vitest serves them all. */
export function folderWithSetups(files: Record<string, string>, setups: Record<string, string>): string {
  const copies = Object.entries(setups).flatMap(([name, content]) => [
    [`${name}/contract.setup.ts`, content],
    ...Object.entries(files).map(([file, text]) => [`${name}/generated/${file}`, text]),
  ])
  return scratchFolder(Object.fromEntries(copies))
}

/** Runs the tests in a folder as a user does. */
export async function runVitest(cwd: string, baseUrl = ""): Promise<Outcome[]> {
  const { outcomes, fileErrors } = await observeVitest(cwd, { API_BASE_URL: baseUrl })
  for (const [file, message] of Object.entries(fileErrors)) throw new Error(`${file}: ${message}`)
  return outcomes
}

/** Also gives what vitest printed, and in `fileErrors` what failed outside a test. */
export async function observeVitest(cwd: string, variables: object = {}, ...flags: string[]) {
  fs.writeFileSync(path.join(cwd, "vitest.config.mjs"), CONFIG)
  const args = [VITEST, "run", "--reporter=json", "--outputFile=report.json", ...flags]
  const env = { PATH: process.env.PATH, NO_COLOR: "1", ...variables }
  const child = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "ignore"] })
  const [stdout] = await Promise.all([text(child.stdout), once(child, "close")])

  const reports: FileReport[] = JSON.parse(fs.readFileSync(path.join(cwd, "report.json"), "utf8")).testResults
  const outcomes = reports.flatMap(({ name, assertionResults }) =>
    assertionResults.map(
      ({ ancestorTitles, title, status, failureMessages }): Outcome => ({
        file: path.relative(cwd, name),
        name: `${ancestorTitles[0]?.split(" ")[0]} ${title}`,
        status,
        message: failureMessages.join("\n"),
      }),
    ),
  )
  const broken = reports.filter((it) => it.message)
  const fileErrors = Object.fromEntries(broken.map((it) => [path.relative(cwd, it.name), it.message]))
  return { outcomes, fileErrors, stdout }
}

interface FileReport {
  name: string
  message: string
  assertionResults: {
    ancestorTitles: string[]
    title: string
    status: Outcome["status"]
    failureMessages: string[]
  }[]
}

// One process for all files, in which the workspace's packages count as installed ones.
const CONFIG = String.raw`export default {
  test: { maxWorkers: 1, isolate: false, server: { deps: { external: [/\/packages\/[\w-]+\/dist\//] } } },
}`
