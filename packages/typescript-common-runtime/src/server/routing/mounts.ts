// For frameworks that keep the whole path in a request, and write a route's variables as `:name`.
import { literalOf } from "./segment.ts"

/** The segments that a router is mounted under, not percent-encoded. A variable is undefined. */
export type Prefix = readonly (string | undefined)[]

/** `literalIn` gives the text of one of the pattern's segments, or undefined for a variable. */
export function prefixOf(pattern: string, literalIn: (segment: string) => string | undefined): Prefix {
  return pattern
    .split("/")
    .filter((it) => it !== "")
    .map(literalIn)
}

/** What follows the prefix, as it was sent. Undefined where the path is not under it. */
export function pathBelow(prefix: Prefix, path: string): string | undefined {
  let start = 0
  for (const literal of prefix) {
    const slash = path.indexOf("/", start + 1)
    const end = slash < 0 ? path.length : slash
    if (start === end || (literal !== undefined && literalOf(path.slice(start + 1, end)) !== literal))
      return undefined
    start = end
  }
  return path.slice(start) || "/"
}

/** What such a framework would call the route of an operation. */
export function routeNameOf(mount: string, path: string): string {
  const prefix = mount.replace(/\/$/, "")
  return (path === "/" && prefix) || prefix + path.replace(/\{([^{}]+?)\+?\}/g, ":$1")
}
