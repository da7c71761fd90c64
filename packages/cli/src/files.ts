import fs from "node:fs"
import path from "node:path"

/** A file's text without the byte-order mark and CRLF that editors and checkouts add. */
export function readText(file: string): string {
  return normalized(fs.readFileSync(file, "utf8"))
}

export function normalized(text: string): string {
  return text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n")
}

export function readJson(file: string): unknown {
  return JSON.parse(readText(file))
}

/** `folder` and each folder above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)]
}

export function withForwardSlashes(file: string): string {
  return file.replaceAll(path.sep, "/")
}

/** How a module in `folder` imports `file`. */
export function specifierOf(file: string, folder: string): string {
  const relative = withForwardSlashes(path.relative(folder, file))
  return relative.startsWith("../") ? relative : `./${relative}`
}

/** An error of the operating system, such as a full disk, as opposed to one of the program. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error
}
