import type { FullDispatcher, Match } from "./dispatcher.ts"
import { type Prefix, pathBelow } from "./mounts.ts"
import { pathOf } from "./paths.ts"
import { decodeAlike, respell } from "./spelling.ts"

/** Finds a request's operation by its method and its whole URL. */
export type Finder<Middleware> = (method: string, target: string) => Match<Middleware> | undefined

const ANY_SEGMENT = "[^/?#]+"

/**
 * For frameworks whose own router has already brought a request to the route of `path`: confirms the match,
 * and extracts the variables as they were sent. If no other route competes, later requests take one regular
 * expression instead of a search of the table.
 */
export function createFinder<Middleware>(
  dispatcher: FullDispatcher<Middleware>,
  prefix: Prefix,
  path: string,
): Finder<Middleware> {
  // A request with the wrong trailing slash gets here only if the app ignores those, or through a wildcard
  // route. Only the first case is forgiven.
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

/**
 * A regular expression for the route. Undefined if its literal text has characters that a request must
 * escape.
 */
function patternOf(prefix: Prefix, path: string): RegExp | undefined {
  if (/[%?#]/.test(prefix.join("") + path)) return undefined
  const verbatim = (text: string) => text.replace(/\W/g, "\\$&")
  const mount = prefix.map((literal) => `/${literal === undefined ? ANY_SEGMENT : verbatim(literal)}`)
  const rest = path.split(/\{[^{}]+\}/).map(verbatim)
  return new RegExp(`^${mount.join("")}${rest.join(`(${ANY_SEGMENT})`)}(?=\\?|$)`)
}
