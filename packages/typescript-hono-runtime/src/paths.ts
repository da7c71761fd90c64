// Hono's middleware matches `c.req.path`, which is decoded and may come from the app's own `getPath`.
// Operations must match the same path, or a request could get past a guard.
import {
  decodeAlike,
  type Match,
  type Prefix,
  pathBelow,
  pathOf,
  prefixOf,
  respell,
} from "@routewright/typescript-common-runtime/server"
import type { Context } from "hono"
import type { RouterRoute } from "hono/types"
import { splitRoutingPath } from "hono/utils/url"

/** A cache by mount pattern. */
const prefixes = new Map<string, Prefix>()

/** What follows the mount, percent-encoded. */
export function pathBelowMount(c: Context, mount: string): string {
  return pathBelow(prefixAt(c, mount), encodedPathOf(c)) ?? ""
}

/** The pattern that the router is mounted under. Hono's `basePath` has only the outermost mount before 4.12.20. */
export function mountOf({ path, basePath }: RouterRoute): string {
  const mount = path.slice(0, -"/*".length)
  return mount === "" || basePath === `${mount}/` ? `${mount}/` : mount
}

function prefixAt(c: Context, mount: string): Prefix {
  if (mount.includes("{")) return Array.from({ length: segmentsTakenBy(mount, c) })
  let prefix = prefixes.get(mount)
  if (prefix === undefined) {
    prefix = prefixOf(mount, (segment) => (/^:|\*/.test(segment) ? undefined : segment))
    prefixes.set(mount, prefix)
  }
  return prefix
}

/**
 * How many segments of the path a mount covers. A variable with a regular expression may span several. Its
 * value is decoded, so a slash in it may have been sent as `%2F`.
 */
function segmentsTakenBy(mount: string, { req }: Context): number {
  const segments = req.path.split("/")
  let count = 0
  for (const pattern of splitRoutingPath(mount).filter(Boolean)) {
    const name = /^:([^{]+)\{/.exec(pattern)?.[1]
    let pieces = (name && req.param(name)?.split("/").length) || 1
    while (pieces > 0) pieces -= (segments[++count] ?? "").split(/%2f/i).length
  }
  return count
}

/**
 * `c.req.path` with the client's percent-encoding restored, in each segment that `getPath` has not rewritten.
 */
function encodedPathOf({ req }: Context): string {
  if (!req.url.includes("%")) return req.path
  const sent = withoutLastSlashes(pathOf(req.url)).split("/")
  const body = withoutLastSlashes(req.path)
  const segments = body.split("/").map((segment, index, all) => {
    const original = sent[sent.length - all.length + index]
    return original !== undefined && decodeAlike(original, segment) ? original : segment
  })
  return segments.join("/") + req.path.slice(body.length)
}

function withoutLastSlashes(path: string): string {
  let end = path.length
  while (path[end - 1] === "/") end--
  return path.slice(0, end)
}

/** Whether the request differs from the operation's route by a trailing slash, so that the route's guards have not run. */
export function hasStraySlash(c: Context, mount: string, { route, values }: Match<unknown>): boolean {
  const { path, url } = c.req
  const isDeclared = (route.path === "/" ? mount : route.path).endsWith("/")
  if (!isDeclared) return path.endsWith("/") && !values.at(-1)?.endsWith("/")
  // An app that is not strict drops one slash, so there the route of `/dir/` is `/dir`.
  const sent = pathOf(url)
  return path.endsWith("/") ? sent.endsWith("//") : !sent.endsWith("/")
}

/** The canonical spelling of `path`, where Hono would not take the two for one route. */
export function respellFor(match: Match<unknown>, path: string): string | undefined {
  const canonical = respell(match, path)
  return canonical === undefined || decodeAlike(withoutLastSlashes(canonical), withoutLastSlashes(path))
    ? undefined
    : canonical
}
