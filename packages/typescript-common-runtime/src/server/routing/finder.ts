import type { FullDispatcher, Match } from "./dispatcher.ts"
import { type Prefix, pathBelow } from "./mounts.ts"
import { pathOf } from "./paths.ts"
import { decodeAlike, respell } from "./spelling.ts"

/** By a request's whole target. */
export type Finder<Middleware> = (method: string, target: string) => Match<Middleware> | undefined

const ANY_SEGMENT = "[^/?#]+"

/**
 * Finds the operation at `path`, for requests that a framework's own router has decoded and brought to the
 * operation's route. After the first request, it tries one expression before it asks the table.
 */
export function createFinder<Middleware>(
  dispatcher: FullDispatcher<Middleware>,
  prefix: Prefix,
  path: string,
): Finder<Middleware> {
  // Such a request comes only where the app ignores trailing slashes, or by a wildcard, which takes anything.
  const forgivesSlash = !path.includes("+}")
  let first: (Omit<Match<Middleware>, "values"> & { method: string; pattern: RegExp | undefined }) | undefined
  return (method, url) => {
    const found = first?.method === method && first.pattern?.exec(url)
    if (first && found) return { route: first.route, values: found.slice(1), target: first.target }

    const sent = pathBelow(prefix, pathOf(url)) ?? ""
    const match = dispatcher.find(method, sent)
    if (match?.route.path !== path) return undefined
    const canonical = respell(match, sent)
    if (canonical !== undefined && !decodeAlike(canonical, sent)) {
      if (!forgivesSlash || !decodeAlike(canonical.replace(/\/$/, ""), sent.replace(/\/$/, "")))
        return undefined
    }
    const { route, target } = match
    first ??= {
      route,
      target,
      method,
      pattern: dispatcher.isUnrivalled(route) ? patternOf(prefix, path) : undefined,
    }
    return match
  }
}

/** Undefined where a request has to escape a character of the literal text. */
function patternOf(prefix: Prefix, path: string): RegExp | undefined {
  if (/[%?#]/.test(prefix.join("") + path)) return undefined
  const verbatim = (text: string) => text.replace(/\W/g, "\\$&")
  const mount = prefix.map((literal) => `/${literal === undefined ? ANY_SEGMENT : verbatim(literal)}`)
  const rest = path.split(/\{[^{}]+\}/).map(verbatim)
  return new RegExp(`^${mount.join("")}${rest.join(`(${ANY_SEGMENT})`)}(?=\\?|$)`)
}
