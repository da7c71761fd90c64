import fs from "node:fs"
import path from "node:path"
import { foldersUpFrom, readText, withForwardSlashes } from "../files.ts"

/**
 * Tells the files that the user has taken over, by each `.routewrightignore` in the output folder or above it.
 * They read as `.gitignore` does, and the nearest that speaks of a file decides.
 */
export async function ignoredIn(
  folder: string,
  onSource: (file: string) => void,
): Promise<(file: string) => boolean> {
  const files = foldersUpFrom(folder)
    .map((it) => path.join(it, ".routewrightignore"))
    .filter((file) => fs.existsSync(file))
  if (files.length === 0) return () => false

  const { default: ignore } = await import("ignore")
  const lists = files.map((file) => {
    onSource(file)
    return { from: path.dirname(file), patterns: ignore({ ignorecase: false }).add(readText(file)) }
  })
  return (file) => {
    const verdicts = lists.map(({ from, patterns }) =>
      patterns.test(withForwardSlashes(path.relative(from, file))),
    )
    return verdicts.find(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false
  }
}
