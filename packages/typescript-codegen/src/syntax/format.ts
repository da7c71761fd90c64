import type { GeneratedFile } from "@routewright/core"
import { format } from "oxfmt"

const STYLE = { printWidth: 100, semi: false, endOfLine: "lf", embeddedLanguageFormatting: "off" } as const

/**
 * Formats TypeScript files, whatever formatter settings the user's project has. The formatter has threads of
 * its own, so with a generator, each file is formatted while the next is written.
 */
export async function formatFiles(files: Iterable<GeneratedFile>): Promise<GeneratedFile[]> {
  // The first call loads the formatter, which would otherwise wait until all files are written.
  await format("empty.ts", "")
  const pending = []
  for (const { path, content } of files) {
    pending.push(format(path, content, STYLE).then((result) => ({ path, ...result })))
  }
  return (await Promise.all(pending)).map(({ path, code, errors }) => {
    if (errors[0]) throw new Error(`The code generated for ${path} does not parse: ${errors[0].message}`)
    return { path, content: code }
  })
}
