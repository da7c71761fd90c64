// Guards match a path by its text. The table also knows `/pets/` and `/users/%40me`, which would pass them
// by. So an operation is served under one spelling only, the canonical one, and the others are led to that.
import { escapeBytes } from "../header-text.ts"
import type { Outgoing } from "../response/outgoing.ts"
import { pathOf } from "./paths.ts"
import { decodeLiteral, parseSegment } from "./segment.ts"
import type { RouteMatch } from "./table.ts"
import type { Route } from "./tree.ts"

/** What browsers and `fetch` escape in a path. Were it bare in a redirect, they would follow that for ever. */
const NEVER_BARE = /[^!$-;=@-[\]_a-z|~]+/g

/** For each route that has been asked for, the canonical text around and between its variables. */
const literalsByRoute = new WeakMap<Route, readonly string[]>()

/** The description's path with the request's values in it. Undefined where `path` is spelled so already. */
export function respell({ route, values }: RouteMatch, path: string): string | undefined {
  const literals = literalsByRoute.get(route) ?? literalsOf(route)
  if (fill(literals, values) === path) return undefined
  const canonical = fill(literals, values.map(escapePath))
  return canonical === path ? undefined : canonical
}

/** Whether a router that decodes a path first, as those of Fastify and Hono do, takes the two for one. */
export function decodeAlike(a: string, b: string): boolean {
  return decodePath(a) === decodePath(b)
}

function decodePath(path: string): string {
  try {
    return decodeURI(path.replaceAll("%25", "%2525"))
  } catch {
    return path
  }
}

/** `target` with `canonical` in place of `sent`. Undefined unless its path ends with `sent`. */
export function withSpelling(target: string, sent: string, canonical: string): string | undefined {
  const path = pathOf(target)
  if (!path.endsWith(sent)) return undefined
  const [query = ""] = /\?[^#]*/.exec(target.replace(/#.*/s, "")) ?? []
  return escapePath(path.slice(0, -sent.length)) + canonical + query
}

/** A redirect that keeps the method and the body. Undefined where a browser would read `target` as another host. */
export function redirectTo(target: string | undefined): Outgoing | undefined {
  if (target === undefined || !/^\/(?!\/)/.test(target)) return undefined
  return { status: 308, headers: new Map([["location", target]]), body: undefined }
}

function fill(literals: readonly string[], values: readonly string[]): string {
  let path = literals[0] ?? ""
  for (let index = 0; index < values.length; index++) path += `${values[index]}${literals[index + 1]}`
  return path
}

function literalsOf(route: Route): readonly string[] {
  const literals = [""]
  let isInTail = false
  for (const text of route.path.replace(/^\//, "").split("/")) {
    const segment = parseSegment(text)
    isInTail ||= segment.spans.includes(true)
    // The description's own escapes stay, where the table matches them as they are written.
    const isAsWritten = segment.names.length === 0 && !isInTail && decodeLiteral(text) !== text
    const [first, ...rest] = isAsWritten ? [escapePath(text)] : segment.literals.map(escapeLiteral)
    literals.push(`${literals.pop()}/${first}`, ...rest)
  }
  literalsByRoute.set(route, literals)
  return literals
}

function escapeLiteral(text: string): string {
  return escapePath(text.replace(/[%/]/g, escapeBytes))
}

function escapePath(text: string): string {
  return text.replace(NEVER_BARE, escapeBytes)
}
