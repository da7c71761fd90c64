import { text } from "../settings/checks.ts"
import type { FlagTable } from "../settings/flags.ts"
import { toggle } from "../settings/table.ts"
import type { ExitCode, Terminal } from "../terminal.ts"

export interface CommonFlags {
  readonly config?: string | undefined
  readonly verbose?: boolean | undefined
}

export const commonFlags: FlagTable<CommonFlags> = {
  config: { check: text, flag: { value: "file", help: "by default routewright.config.ts, .js or .json" } },
  verbose: toggle("show every warning, every changed file, and where a template failed"),
}

export interface Command<Flags> {
  /** The name, then the arguments in commander's notation. */
  readonly usage: string
  readonly summary: string
  readonly flags: FlagTable<Flags>
  run(flags: Flags, terminal: Terminal, args: readonly string[]): Promise<ExitCode>
}
