import fs from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import { UsageError } from "./errors.ts"
import type { ExitCode, Terminal } from "./terminal.ts"
import { count } from "./wording.ts"

const pollInterval = 100

/** Runs `job` again whenever a file that it named changes, until the process is ended. */
export async function watch(
  job: (onSource: (file: string) => void) => Promise<unknown>,
  terminal: Terminal,
): Promise<ExitCode> {
  let watched = new Set<string>()
  for (let isFirst = true; ; isFirst = false) {
    const start = Date.now()
    const sources = new Set<string>()
    try {
      await job((file) => sources.add(file))
      watched = sources
    } catch (error) {
      if (isFirst && error instanceof UsageError) throw error
      terminal.failure(error)
      // Keep watching the earlier files too, since a broken file hides those that it refers to.
      watched = new Set([...watched, ...sources])
    }
    if (isFirst) terminal.say(`Watching ${count(watched.size, "file")}. Press Ctrl+C to stop.`)
    await nextChange([...watched], start)
  }
}

/**
 * Waits until `files` have changed and come to rest. They are polled, since events get lost when an editor
 * replaces a file, when a folder does not exist yet, and on the mounts of containers.
 */
async function nextChange(files: readonly string[], since: number): Promise<void> {
  let previous = stateOf(files)
  const now = Date.now()
  let hasChanged = files
    .map(statsOf)
    .some((stats) => stats && stats.ctimeMs >= since && stats.ctimeMs <= now + 1)
  for (;;) {
    await sleep(pollInterval)
    const current = stateOf(files)
    if (current === previous && hasChanged) return
    hasChanged ||= current !== previous
    previous = current
  }
}

function stateOf(files: readonly string[]): string {
  return JSON.stringify(files.map(statsOf).map((it) => it && [it.ino, it.size, it.mtimeMs, it.ctimeMs]))
}

function statsOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file)
  } catch {
    return undefined
  }
}
