// Warns of options that are passed to the wrong function, such as `limits` to `createApp`, and so would do
// nothing.
import type { CommonRouterOptions } from "../options.ts"

const ROUTER: Record<keyof CommonRouterOptions<never>, true> = {
  security: true,
  missingHandlers: true,
  middleware: true,
  limits: true,
  uploads: true,
  unknownQuery: true,
  validateResponses: true,
  onInvalidResponse: true,
  etag: true,
  keepAlive: true,
}
const PROBLEMS = ["formatError", "onError"]
const APP = [...PROBLEMS, "router", "basePath", "middleware", "cors", "docs", "notFoundHandler"]

type Taker = "createRouter" | "createApp" | "bootstrap" | "answerProblems"

const KEYS: Record<Taker, readonly string[]> = {
  createRouter: Object.keys(ROUTER),
  createApp: APP,
  bootstrap: [...APP, "port"],
  answerProblems: PROBLEMS,
}

const warned = new Set<string>()

/** Warns once for each key that the function does not take. `ownKeys` are those of this framework alone. */
export function warnOfUnknownOptions(name: Taker, options: object, ownKeys: readonly string[] = []): void {
  const known = [...KEYS[name], ...ownKeys]
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || known.includes(key)) continue
    const homes = Object.entries(KEYS).flatMap(([home, keys]) => (keys.includes(key) ? home : []))
    const advice =
      homes.length > 0 ? `Pass it to ${homes.join(" or ")}.` : `Its options are ${known.join(", ")}.`
    const message = `Routewright: ${name} ignores the option \`${key}\`. ${advice}`
    if (!warned.has(message)) console.warn(message)
    warned.add(message)
  }
}
