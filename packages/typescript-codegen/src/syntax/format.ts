import type { GeneratedFile } from "@routewright/core"
import { format } from "oxfmt"

const STYLE = { printWidth: 100, semi: false, endOfLine: "lf", embeddedLanguageFormatting: "off" } as const

// A large file is formatted in pieces of this many characters. Smaller ones would cost more in calls than
// they save.
const PIECE = 200_000

type Piece = ReturnType<typeof format>

/** A file whose statements are still to be written. */
export interface Draft {
  readonly path: string
  readonly statements: Iterable<string>
  /** Known once the statements are. */
  imports(): string
}

/** A file that needs no formatting. Given last, it is written while the formatter finishes the others. */
export interface Formatted extends GeneratedFile {
  readonly isFormatted: true
}

/**
 * Formats TypeScript files, whatever formatter settings the user's project has. The formatter has threads of
 * its own, so with a generator, each file or piece of a draft is formatted while the next is written.
 */
export async function formatFiles(
  files: Iterable<GeneratedFile | Draft | Formatted>,
): Promise<GeneratedFile[]> {
  // The first call loads the formatter, which would otherwise wait until all files are written.
  await format("empty.ts", "")
  const pending = Array.from(files, (file) => ({ path: file.path, pieces: startFormatting(file) }))
  return Promise.all(
    pending.map(async ({ path, pieces }) => {
      const results = await Promise.all(pieces)
      const [error] = results.flatMap((result) => result.errors)
      if (error) throw new Error(`The code generated for ${path} does not parse: ${error.message}`)
      return { path, content: results.flatMap((result) => result.code || []).join("\n") }
    }),
  )
}

function startFormatting(file: GeneratedFile | Draft | Formatted): Piece[] {
  if ("isFormatted" in file) return [Promise.resolve({ code: file.content, errors: [] })]
  return "content" in file ? [format(file.path, file.content, STYLE)] : piecesOf(file)
}

function piecesOf({ path, statements, imports }: Draft): Piece[] {
  const pieces = []
  let text = ""
  for (const statement of statements) {
    text += `${statement}\n\n`
    if (text.length < PIECE) continue
    pieces.push(format(path, text, STYLE))
    text = ""
  }
  return [format(path, imports(), STYLE), ...pieces, format(path, text, STYLE)]
}
