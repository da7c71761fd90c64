import fs from "node:fs"
import path from "node:path"
import { messageOf, UsageError } from "../errors.ts"
import { readJson } from "../files.ts"
import { importUserFile } from "../user-modules.ts"
import { shown } from "../wording.ts"
import { listOf } from "./checks.ts"
import type { Config, Settings } from "./settings.ts"
import { refuse, settingsCheck } from "./table.ts"
import { type Target, targetOf } from "./target.ts"

const configNames = ["ts", "mts", "cts", "js", "mjs", "cjs", "json"].map((it) => `routewright.config.${it}`)

const configCheck = settingsCheck({ targets: listOf(settingsCheck()) })

/** The targets of the config file, if there is one, overruled by the flags and the environment. */
export async function readTargets(
  { config: named, ...flags }: Settings & { readonly config?: string | undefined },
  onSource: (file: string) => void = () => {},
): Promise<Target[]> {
  const given = { settings: flags, folder: process.cwd() }
  const file = named === undefined ? findConfig() : path.resolve(named)
  if (file === undefined) return [targetOf([given])]

  const { targets = [{}], ...shared } = await readConfig(file, onSource)
  const folder = path.dirname(file)
  // A command that says both what to read and where to write means none of several targets.
  if (targets.length > 1 && flags.output !== undefined) {
    if (flags.input !== undefined) return [targetOf([given, { settings: shared, folder }])]
    throw new UsageError(`--output cannot apply to all ${targets.length} targets of ${shown(file)}.`)
  }
  return targets.map((settings) => targetOf([given, { settings, folder }, { settings: shared, folder }]))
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
    config = /\.json$/i.test(file) ? readJson(file) : await importUserFile(file, onSource)
  } catch (cause) {
    throw new UsageError(`Cannot load ${shown(file)}: ${messageOf(cause)}`, { cause })
  }
  if (config === undefined) throw new UsageError(`${shown(file)} must export its config as default.`)
  refuse(configCheck(config, "config").map((fault) => `${shown(file)}: ${fault}`))
  return config as Config
}
