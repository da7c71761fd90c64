import { diffInputs, isWorse } from "@routewright/diff"
import type { CommonFlags, SourceFlags } from "../commands/command.ts"
import { UsageError } from "../errors.ts"
import { readTargets } from "../settings/config-file.ts"
import type { Settings } from "../settings/settings.ts"
import type { ExitCode, Terminal } from "../terminal.ts"
import { entriesOf, readAccepted } from "./entries.ts"
import { FORMATS } from "./formats.ts"
import { loadVersion, meansConfiguredInput } from "./version.ts"

export interface DiffFlags extends SourceFlags, Pick<Settings, "lenientOneOf">, CommonFlags {
  readonly format?: "text" | "markdown" | "json" | undefined
  readonly failOn?: "breaking" | "possible" | undefined
  readonly accept?: string | undefined
}

export async function runDiff(
  flags: DiffFlags,
  terminal: Terminal,
  args: readonly string[],
): Promise<ExitCode> {
  const { format = "text", failOn = "breaking", accept, ...settings } = flags
  const [old, now, excess] = args
  if (old === undefined)
    throw new UsageError("Name the old description, as in `routewright diff main:openapi.yaml`.")
  if (excess !== undefined)
    throw new UsageError(`\`${excess}\` is one argument too many: diff compares two descriptions.`)
  const ids = accept === undefined ? new Set<string>() : readAccepted(accept)

  const standsAlone = now !== undefined && !meansConfiguredInput(now)
  const [target, ...others] = await readTargets(standsAlone ? { ...settings, input: now } : settings, {
    standsAlone,
  })
  if (!target || others.some((it) => it.input.join("\n") !== target.input.join("\n")))
    throw new UsageError("The config's targets read different descriptions. Name the new one after the old.")

  terminal.stage("loading")
  const before = await loadVersion(old, target, "old")
  const after = await loadVersion(now, target, "new")
  terminal.stage("comparing")
  const entries = entriesOf(
    diffInputs(before.input, after.input, { isOneOfLenient: target.lenientOneOf }),
    before,
    after,
  )

  const changes = entries.filter(({ id }) => !ids.has(id))
  const accepted = entries.filter(({ id }) => ids.has(id))
  const colour = process.stdout.isTTY === true && process.stdout.hasColors()
  terminal.say(FORMATS[format]({ changes, accepted }, { colour, verbose: terminal.verbose }))
  return changes.some(({ severity }) => !isWorse(failOn, severity)) ? 1 : 0
}
