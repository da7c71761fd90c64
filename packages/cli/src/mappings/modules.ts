import fs from "node:fs"
import path from "node:path"
import type { TypeScriptOptions } from "@routewright/typescript-codegen"
import { UsageError } from "../errors.ts"
import { readText, specifierOf } from "../files.ts"
import type { TypeMapping } from "../settings/settings.ts"
import type { Target } from "../settings/target.ts"
import { shown } from "../wording.ts"

type ImportExtension = TypeScriptOptions["importExtension"]

/** The target's mappings, with each codec's path rewritten as an import from the folder `output`. */
export function mappingsSeenFrom(
  output: string,
  { typeMappings = {}, codecFolder }: Target,
  extension: ImportExtension,
): Record<string, TypeMapping> {
  const entries = Object.entries(typeMappings).map(([key, mapping]) => {
    if (typeof mapping === "string" || !isPath(mapping.module)) return [key, mapping]
    const file = sourceFileAt(path.resolve(codecFolder, mapping.module), key)
    expectExport(file, mapping.export, key)
    return [key, { ...mapping, module: specifierOf(asImported(file, extension), output) }]
  })
  return Object.fromEntries(entries)
}

export function isPath(module: string): boolean {
  return module.startsWith(".") || path.isAbsolute(module)
}

/** A path may be written as an import would be: without its extension, or with that of the compiled file. */
export function sourceFileAt(written: string, key: string): string {
  const endings = [".ts", ".tsx", ".js", "/index.ts", "/index.js"]
  const candidates = [written.replace(/\.([cm]?)js$/, ".$1ts"), written, ...endings.map((it) => written + it)]
  const file = candidates.find((it) => fs.existsSync(it) && fs.statSync(it).isFile())
  if (file !== undefined) return file
  throw new UsageError(
    `typeMappings[${JSON.stringify(key)}].module leads to ${shown(written)}, which does not exist.`,
  )
}

/**
 * A text search, since importing the module would run the user's code. The compiler checks the rest later.
 */
function expectExport(file: string, name: string, key: string): void {
  const text = readText(file)
  if (text.match(/[\p{ID_Continue}$]+/gu)?.includes(name) || /export\s*\*|module\.exports/.test(text)) return
  throw new UsageError(
    `typeMappings[${JSON.stringify(key)}].export is \`${name}\`, which ${shown(file)} does not export.`,
  )
}

function asImported(file: string, extension: ImportExtension): string {
  if (extension === ".ts") return file
  return file.replace(/\.tsx?$/, extension).replace(/\.([cm])ts$/, ".$1js")
}
