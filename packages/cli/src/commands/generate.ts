import { UsageError } from "../errors.ts"
import { keyIn } from "../output/operations.ts"
import type { Change } from "../output/plan.ts"
import { type Generated, requireOutputs, runTargets } from "../pipeline.ts"
import { text } from "../settings/checks.ts"
import { readTargets } from "../settings/config-file.ts"
import type { Settings } from "../settings/settings.ts"
import { settingTable, toggle } from "../settings/table.ts"
import { isServer, type Target } from "../settings/target.ts"
import type { ExitCode, Terminal } from "../terminal.ts"
import { count, shown } from "../wording.ts"
import { type Command, type CommonFlags, commonFlags, withInput } from "./command.ts"

interface Flags extends Settings, CommonFlags {
  readonly check?: boolean | undefined
  readonly watch?: boolean | undefined
  readonly run?: string | undefined
}

export const generateCommand: Command<Flags> = {
  usage: "generate [input...]",
  summary: "generate code from a description (the default command)",
  flags: {
    ...settingTable,
    check: toggle("write nothing, and exit with 1 if the output is stale"),
    watch: toggle("generate again whenever a file changes"),
    run: {
      check: text,
      flag: { value: "text", help: "with --watch, a command to start once the code is generated" },
    },
    ...commonFlags,
  },
  async run({ run: command, ...given }, terminal, args) {
    const flags = withInput(given, args)
    if (!flags.watch && command !== undefined) throw new UsageError("--run needs --watch.")
    if (!flags.watch) return generateOnce(flags, terminal)
    if (flags.check) throw new UsageError("--check and --watch cannot be used together.")
    const { watch } = await import("../watch.ts")
    const { runAlongside } = await import("../watch-command.ts")
    let waiting = command
    return watch(async (onSource) => {
      await generateOnce(flags, terminal, onSource)
      if (waiting !== undefined) runAlongside(waiting)
      waiting = undefined
    }, terminal)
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
  const unwritten = await handlersAmong(operations.added, targets, generated)
  if (unwritten.length > 0) {
    const names = unwritten.length > LISTED && !terminal.verbose ? "<names>" : unwritten.join(" ")
    terminal.say(`To print handlers for what was added: npx routewright stubs ${names}`)
  }
  return flags.check && changes.length > 0 ? 1 : 0
}

/** The names of the added operations that a server needs a handler for. */
async function handlersAmong(
  added: readonly string[],
  targets: readonly Target[],
  generated: readonly Generated[],
): Promise<string[]> {
  if (added.length === 0) return []
  const { servedBy, stubsFor } = await import("../stubs/stubs.ts")
  const servers = generated.filter((_, index) => targets[index] && isServer(targets[index]))
  const served = new Set(
    servers.flatMap(({ input }) => stubsFor(input, servedBy(input)).map(({ key }) => key)),
  )
  return added.map(keyIn).filter((key) => served.has(key))
}

/** Counts each operation once, even if several targets generate it. */
function operationsIn(generated: readonly Generated[]): number {
  const all = generated.flatMap(({ input }) => [...input.operations, ...input.webhooks])
  return new Set(all.map(({ location, method, path }) => JSON.stringify([location, method, path]))).size
}
