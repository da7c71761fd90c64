import type { GeneratedFile } from "@routewright/core"
import { inHeader } from "./header.ts"

// A format without comments, such as JSON, cannot carry a header. A list of checksums vouches for such files.

export function checksumLine({ path, content }: GeneratedFile): string {
  // Loaded late, since most runs have no such file.
  const { createHash } = process.getBuiltinModule("node:crypto")
  return `${createHash("sha256").update(content).digest("hex")}  ${path}`
}

export function checksumFile(files: readonly GeneratedFile[], template: string): GeneratedFile {
  return {
    path: `.routewright-${inHeader(template).replaceAll("/", "-")}.sha256`,
    content: files.map((file) => `${checksumLine(file)}\n`).join(""),
  }
}

export function isChecksumFile(path: string): boolean {
  return /^\.routewright-[^/]+\.sha256$/.test(path)
}
