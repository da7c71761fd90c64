import { Option } from "commander"
import { UsageError } from "../errors.ts"
import { type Flag, refuse, type SettingDefinition } from "./table.ts"

export type FlagTable<Values> = Readonly<Record<keyof Values & string, SettingDefinition>>

const booleans = new Map([
  ...["true", "1", "on", "yes"].map((word) => [word, true] as const),
  ...["false", "0", "off", "no", ""].map((word) => [word, false] as const),
])

export function dashed(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

/** Commander's options for the table's flags. It leaves their values as text, which `readFlags` parses. */
export function optionsFor(table: Readonly<Record<string, SettingDefinition>>): Option[] {
  return Object.entries(table).flatMap(([key, { flag }]) => {
    if (!flag) return []
    const short = flag.short ? `-${flag.short}, ` : ""
    const value = flag.value !== "bool" ? ` <${flag.value}>` : " [bool]"
    const option = new Option(`${short}--${dashed(flag.each ?? key)}${value}`, flag.help)
    if (flag.each) option.argParser((text, earlier: string[] = []) => [...earlier, text])
    return option.hideHelp(flag.help === undefined)
  })
}

/** The table's values, each from its flag or else its environment variable. Those not given are left out. */
export function readFlags<Values>(
  table: FlagTable<Values>,
  flags: Readonly<Record<string, string | string[] | true>>,
  environment: NodeJS.ProcessEnv = process.env,
): Values {
  const values: Record<string, unknown> = {}
  const faults: string[] = []
  for (const [key, { flag, check }] of Object.entries<SettingDefinition>(table)) {
    const name = flag?.each ?? key
    const variable = `OPENAPI_${dashed(name).replaceAll("-", "_").toUpperCase()}`
    const given = flags[name] ?? (environment[variable] || undefined)
    if (!flag || given === undefined) continue
    const place = name in flags ? `--${dashed(name)}` : variable
    values[key] = typeof given === "string" ? parse(given, flag, place) : given
    faults.push(...check(values[key], place))
  }
  refuse(faults)
  return values as Values
}

function parse(text: string, flag: Flag, place: string): unknown {
  if (flag.value === "bool") return booleans.get(text.toLowerCase()) ?? text
  if (flag.value === "pairs") return parsePairs(text, flag, place)
  if (flag.value === "number") return /^\d+$/.test(text) ? Number(text) : text
  if (flag.value !== "json") return text
  try {
    return JSON.parse(text)
  } catch {
    // The parser's own message quotes the text, which holds credentials.
    throw new UsageError(`${place} must be JSON: ${flag.help}`)
  }
}

function parsePairs(text: string, flag: Flag, place: string): Record<string, string> {
  const pairs = new Map<string, string>()
  for (const pair of text.split(",").filter((it) => it.trim() !== "")) {
    const [key, value, ...excess] = pair.split("=").map((it) => it.trim())
    if (!key || !value || excess.length > 0)
      throw new UsageError(`${place} has \`${pair}\`, but takes ${flag.help}.`)
    if ((pairs.get(key) ?? value) !== value) throw new UsageError(`${place} has two values for \`${key}\`.`)
    pairs.set(key, value)
  }
  return Object.fromEntries(pairs)
}
