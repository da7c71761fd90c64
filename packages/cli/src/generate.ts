import path from "node:path"
import { type Diagnostic, formatDiagnostics, type GeneratedFile } from "@routewright/core"
import { bySeverity } from "./diagnostics.ts"
import { GenerationError } from "./errors.ts"
import type { Change } from "./output/plan.ts"
import { runTargets } from "./pipeline.ts"
import { boolean, text } from "./settings/checks.ts"
import type { Settings } from "./settings/settings.ts"
import { refuse, settingsCheck } from "./settings/table.ts"
import { targetOf } from "./settings/target.ts"

export interface GenerateOptions extends Settings {
  readonly input: string | readonly string[]
  /** What relative paths start from; the process's folder by default. */
  readonly cwd?: string | undefined
  /** With `false`, the disk is left alone and `output` may be left out. */
  readonly write?: boolean | undefined
}

export interface GenerateResult {
  /** As they stand in the output folder, headers included. */
  readonly files: readonly GeneratedFile[]
  /** What was changed on disk, or would be with `write: false`. */
  readonly changes: readonly Change[]
  readonly warnings: readonly Diagnostic[]
  /** What is probably not meant. Unlike a warning, a hint does not fail `strict`. */
  readonly hints: readonly Diagnostic[]
}

const optionsCheck = settingsCheck({ cwd: text, write: boolean })

/**
 * Does what the command does, but reads neither a config file nor the environment, and prints nothing.
 * Rejects with a `UsageError` or a `GenerationError`.
 */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  refuse(optionsCheck(options, "options"))
  const { cwd: folder = ".", write = true, ...settings } = options
  const cwd = path.resolve(folder)
  try {
    const { generated, changes, diagnostics } = await runTargets([targetOf([{ settings, folder: cwd }])], {
      write,
      cwd,
    })
    const { warnings, hints } = bySeverity(diagnostics)
    return { files: generated.flatMap(({ files }) => files), changes, warnings, hints }
  } catch (error) {
    if (!(error instanceof GenerationError) || error.diagnostics.length === 0) throw error
    // A script that lets the error escape still shows what is wrong.
    const { message, diagnostics } = error
    throw new GenerationError(`${message}\n\n${formatDiagnostics(diagnostics, { cwd })}`, { diagnostics })
  }
}
