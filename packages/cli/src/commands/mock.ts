import type { RequestListener } from "node:http"
import { loadInput } from "@routewright/core"
import { GenerationError, messageOf, UsageError } from "../errors.ts"
import { checkMappings } from "../mappings/check.ts"
import { loadMappings } from "../mappings/codecs.ts"
import * as is from "../settings/checks.ts"
import { readTargets } from "../settings/config-file.ts"
import type { Settings } from "../settings/settings.ts"
import { toggle } from "../settings/table.ts"
import { isServer, loadOptionsOf, type Target } from "../settings/target.ts"
import type { Terminal } from "../terminal.ts"
import {
  type Command,
  type CommonFlags,
  commonFlags,
  flagsFor,
  type SourceFlags,
  sourceFlags,
  withInput,
} from "./command.ts"

/** The settings of a generated server that change what the mock answers. */
const serverKeys = [
  "typeMappings",
  "enumExtensibility",
  "unknownProperties",
  "lenientOneOf",
  "overrideSpecificationTitle",
] as const

type ServerFlags = Pick<Settings, (typeof serverKeys)[number]>

interface Flags extends SourceFlags, CommonFlags, ServerFlags {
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
    ...flagsFor(serverKeys),
    ...commonFlags,
  },
  async run({ host = HOST, port = PORT, seed, watch: isWatching, ...given }, terminal, args) {
    const flags = withInput(given, args)
    let current: RequestListener | undefined

    async function load(onSource: (file: string) => void): Promise<void> {
      const targets = await readTargets(flags, { standsAlone: flags.input !== undefined, onSource })
      const server = targets.find(isServer)
      const isFirst = current === undefined
      current = await mockOf(server ?? (targets[0] as Target), { ...flags, seed }, terminal, onSource)
      terminal.say(
        isFirst ? `Listening on ${await serve((req, res) => current?.(req, res), host, port)}` : "Reloaded",
      )
    }

    if (isWatching) return (await import("../watch.ts")).watch(load, terminal)
    await load(() => {})
    return 0
  },
}

async function mockOf(
  target: Target,
  flags: Flags,
  terminal: Terminal,
  onSource: (file: string) => void,
): Promise<RequestListener> {
  // The mock needs an XML body's schema to make up a reply, so it reads XML as objects by default.
  const options = { ...loadOptionsOf(target), xmlBodies: target.xmlBodies ?? "objects", forServer: false }
  const onStage = (stage: string) => terminal.stage(stage)
  const { input, diagnostics, files } = await loadInput(target.input, {
    ...options,
    emitDescription: false,
    onStage,
  })
  for (const file of files) onSource(file)
  if (!input) throw new GenerationError("The description has errors, so it is not served.", { diagnostics })
  terminal.diagnostics(diagnostics)
  // Only mappings from flags are checked. A config's may be meant for another of its targets.
  if (flags.typeMappings) checkMappings([{ target, input }])

  const { createMock } = await import("@routewright/mock")
  return createMock(input, {
    seed: flags.seed,
    hasOpenEnums: target.enumExtensibility === "open",
    isOneOfLenient: target.lenientOneOf,
    keepsUnknownProperties: target.unknownProperties === "keep",
    typeMappings: await loadMappings(target, onSource, (message) => terminal.error(message)),
    log: (line) => terminal.say(line),
    loadDocument: async () =>
      (await loadInput(target.input, { ...options, emitDescription: true })).input?.document,
  })
}

/** Starts the server and returns its URL. */
async function serve(listener: RequestListener, host: string, port: number): Promise<string> {
  const { listen } = await import("@routewright/mock")
  const { address } = await listen(listener, { host, port }).catch((cause: unknown) => {
    throw new UsageError(`Cannot listen: ${messageOf(cause)}. Choose another --port or --host.`, { cause })
  })
  return `http://${host.includes(":") ? `[${host}]` : host}:${address.port}`
}
