import { routeOf } from "../descriptors/routes.ts"
import type { Reporter } from "../diagnostics/reporter.ts"
import type { Location } from "../location.ts"
import type { Operation } from "./model.ts"

const VARIABLE = /\{([^{}]+)\}/g

export function variablesOf(template: string): string[] {
  return template.match(VARIABLE)?.map((variable) => variable.slice(1, -1)) ?? []
}

/** A key of `paths`, parsed. */
export interface PathTemplate {
  /** What requests are matched against. */
  readonly path: string
  /** For a key such as `/search?q={text}` or `/search{?q}`: the query parameter that each variable stands for. */
  readonly inQuery?: ReadonlyMap<string, { readonly name: string; readonly required: boolean }>
}

export function readPath(written: string, location: Location, reporter: Reporter): PathTemplate {
  // A `?` or `#` inside a variable's name does not end the path.
  const [cut = ""] = /^(?:\{(?![?#])[^{}]+\}|(?!\{[?#])[^?#])*/.exec(written) ?? []
  const path = cut.startsWith("/") ? cut : `/${cut}`
  checkVariables(path, location, reporter)
  if (cut === written) return { path }
  reporter.invalid({
    code: "query-in-path",
    message: `A path cannot hold a query or a fragment, so this one is served as \`${path}\`.`,
    advice: "Declare what follows a `?` as query parameters.",
    location,
  })
  const inQuery = new Map<string, { name: string; required: boolean }>()
  for (const [, name, variable = "", list] of written.matchAll(
    /[?&]([^?&={}]+)=\{([^{}]+)\}|\{[?&]([^{}]+)\}/g,
  )) {
    if (name) inQuery.set(variable, { name, required: true })
    for (const it of list?.split(",") ?? []) inQuery.set(it, { name: it, required: false })
  }
  return { path, inQuery }
}

function checkVariables(path: string, location: Location, reporter: Reporter): void {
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
}

/**
 * Finds the variables that may span segments, written `{key+}` or `{+key}`, and removes the `+` from the
 * path. The `+` stays only if a parameter really has it in its name.
 */
export function withoutMarks(
  written: string,
  isDeclared: (name: string) => boolean,
): { path: string; spanning: ReadonlySet<string> } {
  const spanning = new Set<string>()
  if (!written.includes("+")) return { path: written, spanning }
  const path = written.replace(VARIABLE, (variable, name: string) => {
    const plain = name.replace(/^\+(?=.)|(?<=.)\+$/, "")
    if (plain === name) return variable
    const kept = isDeclared(name) ? name : plain
    spanning.add(kept)
    return `{${kept}}`
  })
  return { path, spanning }
}

/** An operation's path, and the same with `{key+}` for each variable that spans segments. */
export function writtenPathsOf(operation: Operation): [plain: string, marked: string] {
  return [operation.path, routeOf(operation)]
}

/**
 * An operation's path without the names of its variables, as in `/pets/{}`. No request can tell two paths
 * apart that are equal in this form.
 */
export function anonymousPathOf(operation: Operation): string {
  return routeOf(operation).replace(VARIABLE, (variable) => (variable.endsWith("+}") ? "{+}" : "{}"))
}

export function methodAndPathOf({ method, path }: Pick<Operation, "method" | "path">): string {
  return `${method} ${path}`
}
