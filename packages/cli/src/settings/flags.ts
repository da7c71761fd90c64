import { Option } from "commander"
import { UsageError } from "../errors.ts"
import { type Flag, refuse, type Setting } from "./table.ts"

export type FlagTable<Values> = Readonly<Record<keyof Values & string, Setting>>

const booleans = new Map([
  ...["true", "1", "on", "yes"].map((word) => [word, true] as const),
  ...["false", "0", "off", "no", ""].map((word) => [word, false] as const),
])

function dashed(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

/**
 * The table's flags, for commander, which leaves their values as text. A command that takes arguments passes
 * `bareBooleans`, or `--strict api.yaml` would read the file name as the flag's value.
 */
export function optionsFor(table: Readonly<Record<string, Setting>>, bareBooleans: boolean): Option[] {
  return Object.entries(table).flatMap(([key, { flag }]) => {
    if (!flag) return []
    const short = flag.short ? `-${flag.short}, ` : ""
    const value = flag.value !== "bool" ? ` <${flag.value}>` : bareBooleans ? "" : " [bool]"
    return new Option(`${short}--${dashed(key)}${value}`, flag.help).hideHelp(flag.help === undefined)
  })
}

/** The table's values, each from its flag or else its environment variable. Those not given are left out. */
export function readFlags<Values>(
  table: FlagTable<Values>,
  flags: Readonly<Record<string, string | true>>,
  environment: NodeJS.ProcessEnv = process.env,
): Values {
  const values: Record<string, unknown> = {}
  const faults: string[] = []
  for (const [key, { flag, check }] of Object.entries<Setting>(table)) {
    const variable = `OPENAPI_${dashed(key).replaceAll("-", "_").toUpperCase()}`
    const given = flags[key] ?? (environment[variable] || undefined)
    if (!flag || given === undefined) continue
    const place = key in flags ? `--${dashed(key)}` : variable
    values[key] = given === true ? given : parse(given, flag, place)
    faults.push(...check(values[key], place))
  }
  refuse(faults)
  return values as Values
}

function parse(text: string, flag: Flag, place: string): unknown {
  if (flag.value === "bool") return booleans.get(text.toLowerCase()) ?? text
  if (flag.value !== "json") return text
  try {
    return JSON.parse(text)
  } catch {
    // The parser's own message quotes the text, which holds credentials.
    throw new UsageError(`${place} must be JSON: ${flag.help}`)
  }
}
