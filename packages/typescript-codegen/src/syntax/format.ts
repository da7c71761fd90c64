import type { GeneratedFile } from "@routewright/core"
import { format } from "oxfmt"

const STYLE = { printWidth: 100, semi: false, endOfLine: "lf", embeddedLanguageFormatting: "off" } as const

/** Formats TypeScript files side by side, whatever formatter settings the user's project has. */
export function formatFiles(files: readonly GeneratedFile[]): Promise<GeneratedFile[]> {
  return Promise.all(
    files.map(async ({ path, content }) => {
      const { code, errors } = await format(path, content, STYLE)
      if (errors[0]) throw new Error(`The code generated for ${path} does not parse: ${errors[0].message}`)
      return { path, content: code }
    }),
  )
}
