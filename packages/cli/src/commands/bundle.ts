import fs from "node:fs"
import path from "node:path"
import { bundleDescription } from "@routewright/core"
import { refusalOf } from "../diagnostics.ts"
import { UsageError } from "../errors.ts"
import { applyChanges } from "../output/apply.ts"
import { uninterrupted } from "../output/uninterrupted.ts"
import { readTargets } from "../settings/config-file.ts"
import { sourceOptionsOf } from "../settings/target.ts"
import { shown } from "../wording.ts"
import {
  type Command,
  type CommonFlags,
  commonFlags,
  type SourceFlags,
  sourceFlags,
  withInput,
} from "./command.ts"

interface Flags extends SourceFlags, CommonFlags {
  readonly output?: string | undefined
}

export const bundleCommand: Command<Flags> = {
  usage: "bundle [input...]",
  summary: "write a description and all that it refers to as one document",
  flags: {
    ...sourceFlags,
    output: {
      check: (value, place) =>
        /\.(json|ya?ml)$/i.test(String(value)) ? [] : [`${place} must name a .json or .yaml file.`],
      flag: { short: "o", value: "file", help: "a .json or .yaml file; without it, JSON is printed" },
    },
    ...commonFlags,
  },
  async run({ output, ...given }, terminal, args) {
    const flags = withInput(given, args)
    const targets = await readTargets(flags, { standsAlone: flags.input !== undefined })
    const [target, other] = new Map(
      targets.map((it) => [JSON.stringify([it.input, sourceOptionsOf(it)]), it]),
    ).values()
    if (!target || other)
      throw new UsageError("The config's targets read different descriptions. Name the one to bundle.")

    const format = /\.ya?ml$/i.test(output ?? "") ? "yaml" : "json"
    const options = { ...sourceOptionsOf(target), onStage: (stage: string) => terminal.stage(stage) }
    const { text: content, diagnostics, files } = await bundleDescription(target.input, format, options)
    if (content === undefined) throw refusalOf(diagnostics)
    terminal.diagnostics(diagnostics)
    if (output === undefined) terminal.say(content.trimEnd())
    else {
      await write(path.resolve(output), content, files)
      terminal.say(`wrote ${shown(path.resolve(output))}`)
    }
    return 0
  },
}

async function write(file: string, content: string, sources: readonly string[]): Promise<void> {
  const real = (it: string) => (fs.existsSync(it) ? fs.realpathSync.native(it) : it)
  if (sources.map(real).includes(real(file))) {
    throw new UsageError(
      `${shown(file)} is part of the input, so it is not replaced. Choose another --output.`,
    )
  }
  await uninterrupted(() => applyChanges([{ kind: "update", file: real(file), content }], []))
}
