import { type Diagnostic, validateDescription } from "@routewright/core"
import { bySeverity, distinct, fails } from "../diagnostics.ts"
import { readTargets } from "../settings/config-file.ts"
import type { Settings } from "../settings/settings.ts"
import { choice, settingTable } from "../settings/table.ts"
import { sourceOptionsOf } from "../settings/target.ts"
import { count } from "../wording.ts"
import { type Command, type CommonFlags, commonFlags, type SourceFlags, sourceFlags } from "./command.ts"

interface Flags extends SourceFlags, Pick<Settings, "strict">, CommonFlags {
  readonly format?: "text" | "json" | undefined
}

export const validateCommand: Command<Flags> = {
  usage: "validate [input...]",
  summary: "check descriptions against their specification",
  flags: {
    ...sourceFlags,
    format: choice("how to print the faults", ["text", "json"]),
    strict: settingTable.strict,
    ...commonFlags,
  },
  async run(flags, terminal, args) {
    const targets = []
    for (const input of args.length > 0 ? args : [flags.input]) {
      targets.push(...(await readTargets({ ...flags, input }, { standsAlone: input !== undefined })))
    }

    const found: Diagnostic[] = []
    let valid = true
    for (const target of new Map(targets.map((it) => [it.input.join("\n"), it])).values()) {
      const onStage = (stage: string) => terminal.stage(stage)
      const diagnostics = await validateDescription(target.input, { ...sourceOptionsOf(target), onStage })
      valid &&= !fails(diagnostics, target.strict)
      found.push(...diagnostics)
    }

    const diagnostics = distinct(found)
    if (flags.format === "json") terminal.say(JSON.stringify({ valid, diagnostics }, null, 2))
    else {
      const { errors, warnings, hints } = bySeverity(diagnostics)
      const counts = [count(errors.length, "error"), count(warnings.length, "warning")]
      terminal.diagnostics(diagnostics)
      terminal.say([...counts, ...(hints.length > 0 ? [count(hints.length, "hint")] : [])].join(", "))
    }
    return valid ? 0 : 1
  },
}
