import { defaultUrlOf, type Input } from "@routewright/core"

/** The path of the first server, with its variables at their defaults. Empty for the root. */
export function basePathOf({ servers }: Input): string {
  const url = defaultUrlOf(servers)?.trim() ?? ""
  // A host may come without a scheme, or be a variable that has no value.
  const path = url.replace(/^([^/]*\/\/[^/]*|(?!\.)[^/]*[.:{][^/]*)/, "").replace(/[?#].*/s, "")
  const segments = path.split("/").filter((it) => !/^\.{0,2}$/.test(it))
  return /[{}]/.test(path) ? "" : segments.map((it) => `/${it}`).join("")
}

/**
 * A path for the docs page that no route takes. A route such as `/{owner}/{repo}` would win over the page.
 */
export function docsPathOf(input: Input): string {
  const base = basePathOf(input)
  const routes = input.operations
    .filter(({ method }) => method === "GET")
    .map(({ path }) => (base + path).split("/"))
  const isTaken = (path: string) => {
    const segments = path.split("/")
    const fits = (part: string, index: number) => part === segments[index] || /^\{[^{}]*\}$/.test(part)
    return routes.some((route) => route.length === segments.length && route.every(fits))
  }
  const candidates = ["/docs", "/reference", "/-/docs", "/-/api/docs", "/-/api/reference/docs"]
  return candidates.find((it) => !isTaken(it) && !isTaken(`${it}/openapi.json`)) ?? "/docs"
}
