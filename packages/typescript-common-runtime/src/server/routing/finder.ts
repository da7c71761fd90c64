import type { FullDispatcher, Match } from "./dispatcher.ts"
import { type Prefix, pathBelow } from "./mounts.ts"
import { pathOf } from "./paths.ts"

/** By a request's whole target. */
export type Finder<Middleware> = (method: string, target: string) => Match<Middleware> | undefined

const ANY_SEGMENT = "[^/?#]+"

/**
 * Finds the operations at `paths`, or all without them. It is for requests that a framework's own router has
 * sorted already, so it tries the first route that it has found with one expression, before it asks the table.
 */
export function createFinder<Middleware>(
  dispatcher: FullDispatcher<Middleware>,
  prefix: Prefix,
  paths?: ReadonlySet<string>,
): Finder<Middleware> {
  let first: (Omit<Match<Middleware>, "values"> & { method: string; pattern: RegExp | undefined }) | undefined
  return (method, url) => {
    const found = first?.method === method && first.pattern?.exec(url)
    if (first && found) return { route: first.route, values: found.slice(1), target: first.target }

    const match = dispatcher.find(method, pathBelow(prefix, pathOf(url)) ?? "")
    if (match === undefined || paths?.has(match.route.path) === false) return undefined
    const { route, target } = match
    first ??= {
      route,
      target,
      method,
      pattern: dispatcher.isUnrivalled(route) ? patternOf(prefix, route.path) : undefined,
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
