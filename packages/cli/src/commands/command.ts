import { text } from "../settings/checks.ts"
import type { FlagTable } from "../settings/flags.ts"
import type { Settings } from "../settings/settings.ts"
import { settingTable, toggle } from "../settings/table.ts"
import type { ExitCode, Terminal } from "../terminal.ts"

export interface CommonFlags {
  readonly config?: string | undefined
  readonly verbose?: boolean | undefined
}

export const commonFlags: FlagTable<CommonFlags> = {
  config: { check: text, flag: { value: "file", help: "by default routewright.config.ts, .js or .json" } },
  verbose: toggle("show every warning and hint, every changed file, and where a template failed"),
}

const sourceKeys = [
  "input",
  "inputType",
  "overlays",
  "service",
  "apiVersion",
  "edition",
  "reading",
  "xmlBodies",
  "remoteSpecRequestHeaders",
  "allowRemoteRefs",
] as const

export type SourceFlags = Pick<Settings, (typeof sourceKeys)[number]>

/** The flags that say how to find and read a description, shared by all commands that read one. */
export const sourceFlags: FlagTable<SourceFlags> = flagsFor(sourceKeys)

/** The flags of some settings, for a command that takes only those. */
export function flagsFor<Key extends keyof Settings>(keys: readonly Key[]): FlagTable<Pick<Settings, Key>> {
  return Object.fromEntries(keys.map((key) => [key, settingTable[key]])) as FlagTable<Pick<Settings, Key>>
}

export interface Command<Flags> {
  /** The name, then the arguments in commander's notation. */
  readonly usage: string
  readonly summary: string
  readonly flags: FlagTable<Flags>
  run(flags: Flags, terminal: Terminal, args: readonly string[]): Promise<ExitCode>
}

/** Uses positional arguments as `--input`. Several are merged, as sections of one description. */
export function withInput<Flags extends SourceFlags>(flags: Flags, args: readonly string[]): Flags {
  return args.length > 0 ? { ...flags, input: args } : flags
}
