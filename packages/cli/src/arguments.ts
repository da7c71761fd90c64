import fs from "node:fs"
import { suggest } from "@routewright/core"
import type { Command as Program } from "commander"
import { UsageError } from "./errors.ts"
import { dashed } from "./settings/flags.ts"
import { didYouMean } from "./wording.ts"

/** Names that other generators use for our flags, for "did you mean". */
const SYNONYMS = new Map([
  ["--spec", "--input"],
  ["--input-spec", "--input"],
  ["--file", "--input"],
  ["--generator", "--template"],
  ["--framework", "--template"],
])

/**
 * A boolean flag takes an optional value, so `--strict api.yaml` would swallow the file name. This rewrites
 * it as `--strict=true api.yaml`.
 */
export function withBareBooleans(args: readonly string[], program: Program): string[] {
  const booleans = program.commands.flatMap(({ options }) =>
    options.filter((it) => it.optional).map((it) => it.long),
  )
  const isBare = (next = "") => /[./\\]/.test(next) || (!/^(true|false)$/i.test(next) && fs.existsSync(next))
  return args.map((arg, index) => (booleans.includes(arg) && isBare(args[index + 1]) ? `${arg}=true` : arg))
}

/** Refuses leftover arguments that cannot be a description's path: mistyped flags and commands. */
export function refuseStrays(command: Program, program: Program, isImplied: boolean): void {
  const flag = command.args.find((it) => /^-./.test(it) && !fs.existsSync(it))?.replace(/=.*/s, "")
  if (flag !== undefined)
    throw new UsageError(`There is no flag ${flag}. ${adviceOn(flag, command, program)}`)

  const [word] = command.args
  if (word === undefined) return
  if (command.getOptionValue("input") !== undefined && !["validate", "stubs"].includes(command.name())) {
    throw new UsageError(`\`${word}\` is one argument too many: --input names the description.`)
  }
  if (isImplied && !/[./\\]/.test(word) && !fs.existsSync(word)) {
    const names = program.commands.map((it) => it.name())
    throw new UsageError(
      `There is no command or file \`${word}\`.${didYouMean(word, names) || " See --help."}`,
    )
  }
}

function adviceOn(typed: string, command: Program, program: Program): string {
  const flagsOf = ({ options }: Program) => options.flatMap((it) => (it.hidden ? [] : (it.long ?? [])))
  const flags = flagsOf(command)
  const flag = `--${dashed(typed.replace(/^-+/, "")).replaceAll("_", "-")}`
  const others = program.commands.filter((it) => flagsOf(it).includes(flag)).map((it) => `\`${it.name()}\``)
  if (others.length > 0 && !flags.includes(flag)) return `It belongs to ${others.join(" and ")}.`

  const name = flag.slice(2)
  // Compared without the leading dashes, which would make any two short flags look alike.
  const closest = suggest(
    name,
    flags.map((it) => it.slice(2)),
  )
  const guesses = [
    flags.filter((it) => it === flag || it === SYNONYMS.get(flag)),
    flags.filter((it) => it.startsWith(flag)),
    flags.filter((it) => it === `--${closest}`),
    flags.filter((it) => flag.startsWith(it) || (name.length > 2 && it.includes(`-${name}`))),
  ].find((it) => it.length > 0)
  return guesses ? `Did you mean ${guesses.slice(0, 3).join(" or ")}?` : "See --help."
}
