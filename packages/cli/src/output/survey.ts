import fs from "node:fs"
import path from "node:path"
import { isSystemError, normalized, readText } from "../files.ts"
import { checksumLine, isChecksumFile } from "./checksums.ts"
import { inHeader, type Origin, originOf, takesHeader } from "./header.ts"

/** The generated files in and below `folder`, by their path in it. Links are not followed. */
export function generatedFilesIn(folder: string): Map<string, Origin> {
  const found = new Map<string, Origin>()
  const files = new Set(filesIn(folder, ""))
  for (const file of files) {
    const origin = takesHeader(file) && ifReadable(() => originOf(openingOf(path.join(folder, file))))
    if (!origin) continue
    found.set(file, origin)
    if (origin === "predecessor" || !isChecksumFile(file)) continue

    for (const line of readText(path.join(folder, file)).split("\n")) {
      const listed = line.slice(line.indexOf("  ") + 2)
      if (!files.has(listed)) continue
      if (line === checksumLine({ path: listed, content: readText(path.join(folder, listed)) })) {
        found.set(listed, { template: origin.template, path: inHeader(listed) })
      }
    }
  }
  return found
}

function filesIn(root: string, prefix: string): string[] {
  const entries = ifReadable(() => fs.readdirSync(path.join(root, prefix), { withFileTypes: true })) ?? []
  return entries.flatMap((entry) => {
    if (entry.isFile()) return prefix + entry.name
    const isSearched = entry.isDirectory() && entry.name !== "node_modules" && entry.name !== ".git"
    return isSearched ? filesIn(root, `${prefix}${entry.name}/`) : []
  })
}

function openingOf(file: string): string {
  const buffer = Buffer.alloc(4096)
  const descriptor = fs.openSync(file, "r")
  try {
    return normalized(buffer.toString("utf8", 0, fs.readSync(descriptor, buffer)))
  } finally {
    fs.closeSync(descriptor)
  }
}

/** What cannot be read is not known to be generated, and so is left alone. */
function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (isSystemError(error)) return undefined
    throw error
  }
}
