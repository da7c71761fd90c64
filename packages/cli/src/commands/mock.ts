import type { RequestListener } from "node:http"
import { loadInput } from "@routewright/core"
import { GenerationError, messageOf, UsageError } from "../errors.ts"
import * as is from "../settings/checks.ts"
import { readTargets } from "../settings/config-file.ts"
import { SERVER_TEMPLATES } from "../settings/settings.ts"
import { toggle } from "../settings/table.ts"
import { loadOptionsOf, type Target } from "../settings/target.ts"
import type { Terminal } from "../terminal.ts"
import {
  type Command,
  type CommonFlags,
  commonFlags,
  type SourceFlags,
  sourceFlags,
  withInput,
} from "./command.ts"

interface Flags extends SourceFlags, CommonFlags {
  readonly host?: string | undefined
  readonly port?: number | undefined
  readonly seed?: number | undefined
  readonly watch?: boolean | undefined
}

const HOST = "127.0.0.1"
const PORT = 4010

function wholeNumber(max: number): is.Check {
  return (value, place) =>
    Number.isInteger(value) && Number(value) >= 0 && Number(value) <= max
      ? []
      : [`${place} must be a whole number from 0 to ${max}.`]
}

export const mockCommand: Command<Flags> = {
  usage: "mock [input...]",
  summary: "serve made-up replies, and check requests as the real server would",
  flags: {
    host: { check: is.text, flag: { value: "name", help: `where to listen; ${HOST} by default` } },
    port: {
      check: wholeNumber(65_535),
      flag: { short: "p", value: "number", help: `${PORT} by default; 0 for any` },
    },
    seed: {
      check: wholeNumber(Number.MAX_SAFE_INTEGER),
      flag: { value: "number", help: "another seed gives other values" },
    },
    watch: toggle("load the description again whenever a file changes"),
    ...sourceFlags,
    ...commonFlags,
  },
  async run({ host = HOST, port = PORT, seed, watch: isWatching, ...given }, terminal, args) {
    const flags = withInput(given, args)
    const { createMock, listen } = await import("@routewright/mock")
    let current: RequestListener | undefined

    async function load(onSource: (file: string) => void): Promise<void> {
      const targets = await readTargets(flags, { standsAlone: flags.input !== undefined, onSource })
      const target =
        targets.find((it) => SERVER_TEMPLATES.some((name) => name === it.template)) ?? (targets[0] as Target)
      const mock = await createMock(await inputOf(target, terminal, onSource), {
        seed,
        hasOpenEnums: target.enumExtensibility === "open",
        isOneOfLenient: target.lenientOneOf,
        keepsUnknownProperties: target.unknownProperties === "keep",
        log: (line) => terminal.say(line),
      })
      const isFirst = current === undefined
      current = mock
      if (!isFirst) return terminal.say("Reloaded")

      const { address } = await listen((req, res) => current?.(req, res), { host, port }).catch(
        (cause: unknown) => {
          throw new UsageError(`Cannot listen: ${messageOf(cause)}. Choose another --port or --host.`, {
            cause,
          })
        },
      )
      terminal.say(`Listening on http://${host.includes(":") ? `[${host}]` : host}:${address.port}`)
    }

    if (isWatching) return (await import("../watch.ts")).watch(load, terminal)
    await load(() => {})
    return 0
  },
}

async function inputOf(target: Target, terminal: Terminal, onSource: (file: string) => void) {
  const { input, diagnostics, files } = await loadInput(target.input, {
    ...loadOptionsOf(target),
    // As text, XML would have no schema to make a reply from.
    xmlBodies: target.xmlBodies ?? "objects",
    forServer: false,
    emitDescription: true,
    onStage: (stage) => terminal.stage(stage),
  })
  for (const file of files) onSource(file)
  if (!input) throw new GenerationError("The description has errors, so it is not served.", { diagnostics })
  terminal.diagnostics(diagnostics)
  return input
}
