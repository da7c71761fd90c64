import type { DiffFlags } from "../diff/run.ts"
import { text } from "../settings/checks.ts"
import { choice, settingTable } from "../settings/table.ts"
import { type Command, commonFlags, sourceFlags } from "./command.ts"

export const diffCommand: Command<DiffFlags> = {
  usage: "diff [old] [new]",
  summary: "say whether a change breaks clients; each side is a path, a URL or <git revision>:<path>",
  flags: {
    ...sourceFlags,
    // The new side is the second argument, or else the config's input.
    input: { check: sourceFlags.input.check },
    lenientOneOf: settingTable.lenientOneOf,
    format: choice("how to print the changes", ["text", "markdown", "json"]),
    failOn: choice("the mildest severity that exits with 1", ["breaking", "possible"]),
    accept: { check: text, flag: { value: "file", help: "lists the ids of changes that are accepted" } },
    ...commonFlags,
  },
  async run(flags, terminal, args) {
    try {
      const { runDiff } = await import("../diff/run.ts")
      return await runDiff(flags, terminal, args)
    } catch (error) {
      // Exit code 1 means that clients break, so every failure exits with 2.
      terminal.failure(error)
      return 2
    }
  },
}
