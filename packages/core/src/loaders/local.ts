import { readdirSync, readFileSync, statSync } from "node:fs"
import { basename, dirname } from "node:path"
import { didYouMean } from "../diagnostics/suggest.ts"
import { LIMITS } from "../limits.ts"
import { LoadError } from "./document.ts"
import { tooLarge } from "./faults.ts"

/** Reads synchronously, so a description of thousands of files never runs out of file handles. */
export function readLocal(file: string): Buffer {
  try {
    const stats = statSync(file)
    if (stats.isDirectory()) throw unreadable(`${file} is a folder, not a file.`)
    if (!stats.isFile() && !stats.isFIFO() && !stats.isSocket()) throw unreadable(`${file} is not a file.`)
    if (stats.size > LIMITS.bytes) throw tooLarge(file)
    return readFileSync(file)
  } catch (error) {
    if (error instanceof LoadError || !(error instanceof Error)) throw error
    const missing = "code" in error && (error.code === "ENOENT" || error.code === "ENOTDIR")
    if (!missing) throw unreadable(`${file} cannot be read: ${error.message}.`)
    const advice = didYouMean(basename(file), filesIn(dirname(file)))
    throw new LoadError({ code: "missing-file", message: `The file ${file} does not exist.`, advice })
  }
}

function unreadable(message: string): LoadError {
  return new LoadError({ code: "unreadable-file", message })
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}
