import fs from "node:fs"
import path from "node:path"
import type { ParseError } from "jsonc-parser"
import { messageOf, UsageError } from "../errors.ts"
import { readText } from "../files.ts"
import { importUserFile } from "../user-modules.ts"
import { shown } from "../wording.ts"
import { listOf } from "./checks.ts"
import type { Config, Settings } from "./settings.ts"
import { refuse, settingsCheck } from "./table.ts"
import { type Target, targetOf } from "./target.ts"

const configNames = ["ts", "mts", "cts", "js", "mjs", "cjs", "json"].map((it) => `routewright.config.${it}`)

const configCheck = settingsCheck({ targets: listOf(settingsCheck()) })

type Flags = Settings & { readonly config?: string | undefined }

/**
 * The targets of the config file, if there is one, with flags and environment variables taking precedence.
 *
 * `standsAlone` is for a command that names its own files, such as `validate api.yaml`. If the config has
 * several targets, that command is about none of them, and takes only the config's shared settings.
 */
export async function readTargets(
  { config: named, ...flags }: Flags,
  { standsAlone, onSource = () => {} }: { standsAlone: boolean; onSource?: (file: string) => void },
): Promise<Target[]> {
  const given = { settings: flags, folder: process.cwd() }
  const file = named === undefined ? findConfig() : path.resolve(named)
  if (file === undefined) return [targetOf([given])]

  const { targets = [{}], ...settings } = await readConfig(file, onSource)
  const shared = { settings, folder: path.dirname(file) }
  if (targets.length > 1 && standsAlone) return [targetOf([given, shared])]
  if (targets.length > 1 && flags.output !== undefined) {
    throw new UsageError(`--output cannot apply to all ${targets.length} targets of ${shown(file)}.`)
  }
  return targets.map((own) => targetOf([given, { ...shared, settings: own }, shared]))
}

export function findConfig(): string | undefined {
  const [name, ...others] = configNames.filter((it) => fs.existsSync(it))
  if (others.length > 0) {
    throw new UsageError(
      `Both ${name} and ${others.join(" and ")} exist. Keep one, or pick one with --config.`,
    )
  }
  return name && path.resolve(name)
}

async function readConfig(file: string, onSource: (file: string) => void): Promise<Config> {
  onSource(file)
  if (!fs.existsSync(file)) throw new UsageError(`The config file ${shown(file)} does not exist.`)
  let config: unknown
  try {
    config = /\.json$/i.test(file) ? await readJsonConfig(file) : await importUserFile(file, onSource)
  } catch (cause) {
    throw new UsageError(`Cannot load ${shown(file)}: ${messageOf(cause)}`, { cause })
  }
  if (config === undefined) throw new UsageError(`${shown(file)} must export its config as default.`)
  if (Array.isArray(config))
    throw new UsageError(`${shown(file)}: config must be an object. A list goes under \`targets\`.`)
  refuse(configCheck(config, "config").map((fault) => `${shown(file)}: ${fault}`))
  return config as Config
}

/** Allows comments and trailing commas, as tsconfig.json does. */
async function readJsonConfig(file: string): Promise<unknown> {
  const { parse, printParseErrorCode } = await import("jsonc-parser")
  const text = readText(file)
  const errors: ParseError[] = []
  const config: unknown = parse(text, errors, { allowTrailingComma: true })
  const [fault] = errors
  if (!fault) return config
  const lines = text.slice(0, fault.offset).split("\n")
  const reason = printParseErrorCode(fault.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase()
  throw new SyntaxError(
    `broken JSON at line ${lines.length}, column ${(lines.at(-1) ?? "").length + 1}: ${reason}.`,
  )
}
