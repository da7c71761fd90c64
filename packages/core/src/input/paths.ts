import type { Reporter } from "../diagnostics/reporter.ts"
import type { Location } from "../location.ts"
import type { Operation } from "./model.ts"

const VARIABLE = /\{([^{}]+)\}/g

export function variablesOf(template: string): string[] {
  return Array.from(template.matchAll(VARIABLE), ([, name = ""]) => name)
}

/** The path that requests are matched against, for a key of `paths`. */
export function pathOf(written: string, location: Location, reporter: Reporter): string {
  const end = written
    .replace(VARIABLE, (it) => (/^\{[?#]/.test(it) ? "?" : "_").repeat(it.length))
    .search(/[?#]/)
  const cut = end < 0 ? written : written.slice(0, end)
  const path = cut.startsWith("/") ? cut : `/${cut}`
  if (end >= 0) {
    reporter.invalid({
      code: "query-in-path",
      message: `A path cannot hold a query or a fragment, so this one is served as \`${path}\`.`,
      advice: "Declare what follows the `?` as query parameters.",
      location,
    })
  }
  const variables = variablesOf(path)
  const repeated = variables.find((name, index) => variables.indexOf(name) !== index)
  if (repeated !== undefined) {
    const message = `The variable \`{${repeated}}\` appears more than once in this path.`
    reporter.invalid({
      code: "repeated-path-variable",
      message,
      advice: "Give each a name of its own.",
      location,
    })
  }
  if (/[{}]/.test(path.replace(VARIABLE, ""))) {
    const message = "This path has a brace that encloses no variable, so it is matched as it stands."
    reporter.invalid({ code: "stray-brace", message, location })
  }
  return path
}

/** The same for paths that differ only in the names of their variables, which no request can tell apart. */
export function shapeOf(path: string): string {
  return path.replace(VARIABLE, "{}")
}

export function routeOf({ method, path }: Operation): string {
  return `${method} ${path}`
}
