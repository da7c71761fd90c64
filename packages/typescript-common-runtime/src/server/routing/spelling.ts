// Middleware that guards a path compares its text. The route table also matches `/pets/` and `/users/%40me`,
// which would get past guards on `/pets` and `/users/@me`. So an operation is served under one canonical
// spelling only, and other spellings are redirected or rewritten to it.
import { escapeBytes } from "../header-text.ts"
import type { Outgoing } from "../response/outgoing.ts"
import { pathOf } from "./paths.ts"
import { decodeLiteral, parseSegment } from "./segment.ts"
import type { RouteMatch } from "./table.ts"
import type { Route } from "./tree.ts"

/**
 * Characters that browsers and `fetch` always escape in a path. A redirect that had one unescaped would loop.
 */
const NEVER_BARE = /[^!$-;=@-[\]_a-z|~]+/g

/** A cache of each route's canonical text around and between its variables. */
const literalsByRoute = new WeakMap<Route, readonly string[]>()

/**
 * The canonical path: the route's, with the request's values filled in. Undefined if `path` already is that.
 */
export function respell({ route, values }: RouteMatch, path: string): string | undefined {
  const literals = literalsByRoute.get(route) ?? literalsOf(route)
  if (fill(literals, values) === path) return undefined
  const canonical = fill(literals, values.map(escapePath))
  return canonical === path ? undefined : canonical
}

/** Whether two paths are equal to a router that decodes them first, as Fastify's and Hono's do. */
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
    // Escapes that the description itself writes are kept, since the table matches them as written.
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
