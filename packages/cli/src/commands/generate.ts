import { UsageError } from "../errors.ts"
import type { Change } from "../output/plan.ts"
import { type Generated, requireOutputs, runTargets } from "../pipeline.ts"
import { readTargets } from "../settings/config-file.ts"
import type { Settings } from "../settings/settings.ts"
import { settingTable, toggle } from "../settings/table.ts"
import type { ExitCode, Terminal } from "../terminal.ts"
import { count, shown } from "../wording.ts"
import { type Command, type CommonFlags, commonFlags, withInput } from "./command.ts"

interface Flags extends Settings, CommonFlags {
  readonly check?: boolean | undefined
  readonly watch?: boolean | undefined
}

export const generateCommand: Command<Flags> = {
  usage: "generate [input...]",
  summary: "generate code from a description (the default command)",
  flags: {
    ...settingTable,
    check: toggle("write nothing, and exit with 1 if the output is stale"),
    watch: toggle("generate again whenever a file changes"),
    ...commonFlags,
  },
  async run(given, terminal, args) {
    const flags = withInput(given, args)
    if (!flags.watch) return generateOnce(flags, terminal)
    if (flags.check) throw new UsageError("--check and --watch cannot be used together.")
    const { watch } = await import("../watch.ts")
    return watch((onSource) => generateOnce(flags, terminal, onSource), terminal)
  },
}

const LISTED = 20

const staleness: Record<Change["kind"], string> = {
  create: "is missing",
  update: "is out of date",
  remove: "is no longer generated",
}

async function generateOnce(
  flags: Flags,
  terminal: Terminal,
  onSource: (file: string) => void = () => {},
): Promise<ExitCode> {
  const start = performance.now()
  const standsAlone = flags.input !== undefined && flags.output !== undefined
  const targets = await readTargets(flags, { standsAlone, onSource })
  requireOutputs(targets)
  const { generated, changes, operations, diagnostics } = await runTargets(targets, {
    write: !flags.check,
    cwd: process.cwd(),
    onStage: (stage) => terminal.stage(stage),
    onSource,
  })
  terminal.diagnostics(diagnostics)

  for (const { kind, file } of changes) {
    if (flags.check) terminal.error(`${shown(file)} ${staleness[kind]}.`)
    else if (terminal.verbose) terminal.say(`${kind}d ${shown(file)}`)
  }
  for (const verb of ["added", "removed"] as const) {
    const listed = terminal.verbose ? operations[verb] : operations[verb].slice(0, LISTED)
    for (const operation of listed) terminal.say(`${verb} ${operation}`)
    const rest = operations[verb].length - listed.length
    if (rest > 0) terminal.say(`${verb} ${count(rest, "more operation")}; --verbose shows them`)
  }
  const files = `${count(changes.length, "file")} ${flags.check ? "stale" : "changed"}`
  terminal.say(
    `${count(operationsIn(generated), "operation")}, ${files}, ${((performance.now() - start) / 1000).toFixed(2)} s`,
  )
  return flags.check && changes.length > 0 ? 1 : 0
}

/** A server and its client are made of the same operations. */
function operationsIn(generated: readonly Generated[]): number {
  const all = generated.flatMap(({ input }) => [...input.operations, ...input.webhooks])
  return new Set(all.map(({ location, method, path }) => JSON.stringify([location, method, path]))).size
}
