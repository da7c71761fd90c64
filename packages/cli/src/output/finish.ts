import path from "node:path"
import type { GeneratedFile } from "@routewright/core"
import { GenerationError } from "../errors.ts"
import { foldersUpFrom, normalized } from "../files.ts"
import { withNeededVersion } from "../runtime/imports.ts"
import { checksumFile } from "./checksums.ts"
import { takesHeader, withHeader } from "./header.ts"

/** A template's files as they go on disk: with safe paths, LF line ends, and marked as generated. */
export function finishFiles(files: readonly GeneratedFile[], template: string): GeneratedFile[] {
  const plain = files.map((file) => ({
    path: safePath(file.path, template),
    content: normalized(file.content),
  }))
  const unmarked = plain.filter((file) => !takesHeader(file.path))
  if (unmarked.length > 0) plain.push(checksumFile(unmarked, template))

  const taken = new Set<string>()
  const folders = new Set(plain.flatMap((file) => foldersUpFrom(path.posix.dirname(onAnyDisk(file.path)))))
  return plain.map((file) => {
    if (taken.has(onAnyDisk(file.path)) || folders.has(onAnyDisk(file.path))) {
      throw new GenerationError(
        `The template ${template} returned ${file.path} twice, or also as a folder. Case does not count.`,
      )
    }
    taken.add(onAnyDisk(file.path))
    return { path: file.path, content: withHeader(file.path, withNeededVersion(file), template) }
  })
}

/** Equal for two paths that some file system takes for the same. */
export function onAnyDisk(file: string): string {
  return file.normalize().toLowerCase()
}

function safePath(given: string, template: string): string {
  const file = path.posix.normalize(given)
  const leavesFolder = file.split("/").some((segment) => ["", ".", ".."].includes(segment))
  if (!leavesFolder && !/[\\:\p{Cc}]/u.test(file)) return file
  throw new GenerationError(
    `The template ${template} returned the path ${JSON.stringify(given)}. ` +
      "A path must name a file inside the output folder, with forward slashes and no colon.",
  )
}
