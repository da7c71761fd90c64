// A more concrete path wins, so a new `/pets/search` gets requests that went to `/pets/{id}`.
import { Judge, type Operation, type Parameter, typesOf } from "@routewright/core"
import { scalarDecodingsOf } from "@routewright/values"

const VARIABLE = /\{([^{}]*)\}/g
/** Stands for whatever a variable of the new path may be. */
const ANY_TEXT = "{}"

/** Whether some request that was valid for `old` may now be routed to `added`. */
export function takesRequestsFrom(added: Operation, old: Operation): boolean {
  if (added.method !== old.method || !old.path.includes("{")) return false
  if (literalCountOf(added.path) < literalCountOf(old.path)) return false
  const variables = [...old.path.matchAll(VARIABLE)].map(([, name]) =>
    old.parameters.find((it) => it.in === "path" && it.name === name),
  )
  const values = patternOf(old.path, variables).exec(sharedPathOf(added.path, old.path))?.slice(1)
  return values?.every((text, index) => mayBe(variables[index], text)) ?? false
}

function literalCountOf(path: string): number {
  return path.split("/").filter((it) => it !== "" && !it.includes("{")).length
}

/** The new path, with the old one's text in the segments that it leaves wholly to a variable. */
function sharedPathOf(added: string, old: string): string {
  const [segments = [], others = []] = [added, old].map((it) => it.replace(VARIABLE, ANY_TEXT).split("/"))
  return segments.map((it, index) => (it === ANY_TEXT && others[index]) || it).join("/")
}

function patternOf(path: string, variables: readonly (Parameter | undefined)[]): RegExp {
  const pieces = path.split(VARIABLE).map((piece, index) => {
    if (index % 2 === 0) return piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    return variables[(index - 1) / 2]?.spansSegments ? "(.+)" : "([^/]+)"
  })
  return new RegExp(`^${pieces.join("")}$`)
}

/** False only where the variable certainly refuses the text. */
function mayBe(variable: Parameter | undefined, text: string): boolean {
  if (!variable || variable.content || variable.style !== "simple" || text === ANY_TEXT) return true
  const types = typesOf(variable.schema)
  if (types.has("array") || types.has("object")) return true
  if (text.includes(ANY_TEXT)) return types.has("string") || /^[\d.eE+{}-]*$/.test(text)
  const judge = new Judge({ side: "request" })
  return scalarDecodingsOf(text).some((it) => judge.admits(variable.schema, it))
}
