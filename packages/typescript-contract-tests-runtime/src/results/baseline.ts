// The failures that a team has accepted for now. Each line of the file is an operation, a case and a cause.
import fs from "node:fs"
import { join } from "node:path"
import { setTimeout } from "node:timers/promises"
import { NO_ANSWER, type Outcome } from "./outcome.ts"

export const UPDATE_COMMAND = "CONTRACT_BASELINE=update npx vitest run"

const NAME = "contract.baseline.txt"
const HEADING = `# Known failures of the contract tests. To record them again: ${UPDATE_COMMAND}`
const LOCK_ATTEMPTS = 500
/** Milliseconds. */
const LOCK_PAUSE = 20

type Entry = readonly [operation: string, name: string, cause: string]

export class Baseline {
  readonly #file: string
  readonly #isUpdating: boolean
  /** By operation and case. */
  readonly #causes = new Map<string, string[]>()

  constructor(folder: string) {
    const mode = process.env.CONTRACT_BASELINE
    if (mode && mode !== "update") throw new Error('CONTRACT_BASELINE must be "update", or not be set.')
    this.#file = join(folder, NAME)
    this.#isUpdating = mode === "update"
    for (const [operation, name, cause] of this.#read()) {
      const key = keyOf(operation, name)
      this.#causes.set(key, [...(this.#causes.get(key) ?? []), cause])
    }
  }

  /** A known case that fails for another cause is a new failure. */
  judge(outcome: Outcome): Outcome {
    const known = this.#causes.get(keyOf(outcome.operation, outcome.name))
    if (outcome.state === "passed" && known) return { ...outcome, state: "mended" }
    // A server that is down must never give a green run.
    if (outcome.state !== "failed" || outcome.causes.includes(NO_ANSWER)) return outcome
    const causes = this.#isUpdating ? [] : outcome.causes.filter((it) => !known?.includes(it))
    return causes.length > 0 ? { ...outcome, causes } : { ...outcome, state: "known" }
  }

  /** When updating, replaces the lines of the cases that ran, and removes those of cases that no longer exist. */
  async save(
    outcomes: readonly Outcome[],
    exists: (operation: string, name: string) => boolean,
  ): Promise<void> {
    if (!this.#isUpdating) return
    const ran = new Set(
      outcomes.filter((it) => it.state !== "failed").map((it) => keyOf(it.operation, it.name)),
    )
    const found = outcomes
      .filter((it) => it.state === "known")
      .flatMap(({ operation, name, causes }) => causes.map((cause): Entry => [operation, name, cause]))
    await whileLocked(`${this.#file}.lock`, () => {
      const kept = this.#read().filter(
        ([operation, name]) => exists(operation, name) && !ran.has(keyOf(operation, name)),
      )
      const lines = new Set([...kept, ...found].map((entry) => entry.join("\t")))
      fs.writeFileSync(this.#file, [HEADING, ...[...lines].sort(), ""].join("\n"))
    })
  }

  #read(): Entry[] {
    const lines = fs.existsSync(this.#file) ? fs.readFileSync(this.#file, "utf8").split(/\r?\n/) : []
    return lines.flatMap((line, index): Entry[] => {
      if (line.trim() === "" || line.startsWith("#")) return []
      const [operation, name, cause] = line.split("\t")
      if (operation && name && cause) return [[operation, name, cause]]
      throw new Error(
        `${this.#file}:${index + 1} must be an operation, a case and a cause, with tabs between.`,
      )
    })
  }
}

function keyOf(operation: string, name: string): string {
  return `${operation}\t${name}`
}

/** Vitest runs test files side by side, and each of them updates the one file. */
async function whileLocked(lock: string, update: () => void): Promise<void> {
  for (let attempt = 0; !tryToCreate(lock); attempt++) {
    if (attempt === LOCK_ATTEMPTS) throw new Error(`Delete ${lock}, unless another run is using it.`)
    await setTimeout(LOCK_PAUSE)
  }
  try {
    update()
  } finally {
    fs.rmSync(lock)
  }
}

function tryToCreate(file: string): boolean {
  try {
    fs.writeFileSync(file, "", { flag: "wx" })
    return true
  } catch (error) {
    if (Object(error).code === "EEXIST") return false
    throw error
  }
}
