import fs from "node:fs"
import path from "node:path"
import { GenerationError, messageOf } from "../errors.ts"
import type { Change } from "./plan.ts"

/**
 * Makes all of the changes or none. New content is written beside its place and then renamed, so a compiler
 * that is watching never reads half a file.
 */
export function applyChanges(changes: readonly Change[], outputFolders: readonly string[]): void {
  const run = `${process.pid}-${Math.random().toString(36).slice(2)}`
  const steps = changes.map((change, index) => {
    const temporary = path.join(path.dirname(change.file), `.routewright-${run}-${index}`)
    return { ...change, draft: `${temporary}.new`, backup: `${temporary}.old` }
  })
  const writes = steps.filter((step) => step.kind !== "remove")
  const removals = steps.filter((step) => step.kind === "remove")
  const undo: (() => void)[] = []
  const move = (from: string, to: string) => {
    fs.renameSync(from, to)
    undo.push(() => fs.renameSync(to, from))
  }

  try {
    for (const { file, draft, content } of writes) {
      const created = fs.mkdirSync(path.dirname(file), { recursive: true })
      undo.push(() => fs.rmSync(created ?? draft, { recursive: true, force: true }))
      fs.writeFileSync(draft, content, { flag: "wx" })
    }
    // Removals come first: where case is ignored, a stale file can be the same file as a new one.
    for (const { file, backup } of removals) move(file, backup)
    for (const { file, draft, backup } of writes) {
      if (fs.existsSync(file)) {
        fs.copyFileSync(file, backup)
        undo.push(() => fs.renameSync(backup, file))
      }
      move(draft, file)
    }
  } catch (cause) {
    for (const step of undo.toReversed()) step()
    throw new GenerationError(`Cannot write the output, so it stays as it was: ${messageOf(cause)}`, {
      cause,
    })
  }

  for (const { backup } of steps) fs.rmSync(backup, { force: true })
  for (const { file } of removals) removeIfEmpty(path.dirname(file), outputFolders)
}

function removeIfEmpty(folder: string, kept: readonly string[]): void {
  if (kept.includes(folder) || !fs.existsSync(folder) || fs.readdirSync(folder).length > 0) return
  fs.rmdirSync(folder)
  removeIfEmpty(path.dirname(folder), kept)
}
