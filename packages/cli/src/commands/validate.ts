import { type Diagnostic, validateDescription } from "@routewright/core"
import { distinct } from "../pipeline.ts"
import { readTargets } from "../settings/config-file.ts"
import type { Settings } from "../settings/settings.ts"
import { choice, settingTable } from "../settings/table.ts"
import { sourceOptionsOf } from "../settings/target.ts"
import { count } from "../wording.ts"
import { type Command, type CommonFlags, commonFlags } from "./command.ts"

type Shared = "input" | "inputType" | "remoteSpecRequestHeaders" | "allowRemoteRefs" | "strict"

interface Flags extends Pick<Settings, Shared>, CommonFlags {
  readonly format?: "text" | "json" | undefined
}

const { input, inputType, remoteSpecRequestHeaders, allowRemoteRefs, strict } = settingTable

export const validateCommand: Command<Flags> = {
  usage: "validate [input...]",
  summary: "check descriptions against their specification",
  flags: {
    input,
    format: choice("how to print the faults", ["text", "json"]),
    strict,
    inputType,
    remoteSpecRequestHeaders,
    allowRemoteRefs,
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
      valid &&= !diagnostics.some(({ severity }) => severity === "error" || target.strict)
      found.push(...diagnostics)
    }

    const diagnostics = distinct(found)
    if (flags.format === "json") terminal.say(JSON.stringify({ valid, diagnostics }, null, 2))
    else {
      const errors = diagnostics.filter(({ severity }) => severity === "error").length
      terminal.diagnostics(diagnostics)
      terminal.say(`${count(errors, "error")}, ${count(diagnostics.length - errors, "warning")}`)
    }
    return valid ? 0 : 1
  },
}
