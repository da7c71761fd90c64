import { readTargets } from "../settings/config-file.ts"
import { type Command, type CommonFlags, commonFlags, type SourceFlags, sourceFlags } from "./command.ts"

export const stubsCommand: Command<SourceFlags & CommonFlags> = {
  usage: "stubs [operation...]",
  summary: "print handlers that answer 501, to paste into your own; for every operation if none is named",
  flags: { ...sourceFlags, ...commonFlags },
  async run(flags, terminal, args) {
    const targets = await readTargets(flags, { standsAlone: flags.input !== undefined })
    const { printedStubs } = await import("../stubs/print.ts")
    terminal.say(await printedStubs(targets, args))
    return 0
  },
}
