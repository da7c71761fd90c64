import { dereference, type Schema } from "@routewright/core"
import { both, type Versions } from "../versions.ts"
import { quoted } from "../wording.ts"
import type { Edge, Step } from "./difference.ts"

/**
 * One position of the walk: a pair of schemas, and the way to it from the schema of a body or a parameter.
 */
export interface Stop extends Edge {
  readonly edge: Edge
  readonly from?: Stop | undefined
  /** How deep its value lies, as `TextReader` counts. */
  readonly depth: number
  /** Whether nothing that changed here can make the whole value invalid. */
  readonly isSafe: boolean
}

/** This stop, and then each one that leads to it. */
export function trailOf(stop: Stop): Stop[] {
  const trail = [stop]
  for (const { from } of trail) if (from) trail.push(from)
  return trail
}

const COMPONENT_PROPERTY =
  /^\/(?:components\/schemas|definitions)\/([^/~]+)(?:\/allOf\/\d+)?\/properties\/[^/]+$/

/**
 * Names a schema, or its property, from the nearest named schema: `Pet.tags[]`. Where there is none, it names the
 * `whole`, such as "the request body".
 */
export function subjectOf(
  stop: Stop,
  whole: string,
  property?: { key: string; schema: Schema | undefined },
): string {
  let path = ""
  const owned = (step: Step | undefined, schema: Schema | undefined) => {
    // A property that is inherited through `allOf` belongs to the schema that declares it.
    const owner = typeof step === "string" && COMPONENT_PROPERTY.exec(schema?.location?.pointer ?? "")?.[1]
    return owner && quoted(owner + path)
  }
  if (property) {
    path = `.${property.key}`
    const name = owned(property.key, property.schema)
    if (name) return name
  }
  for (const { pair, step, from } of trailOf(stop)) {
    const { before, after } = pair
    if (after.kind === "ref" && (before.kind === "ref" || path !== ""))
      return quoted(after.target.name + path)
    path = spelled(step, from) + path
    const name = owned(step, after)
    if (name) return name
  }
  return path === "" ? whole : `${quoted(path.replace(/^\./, ""))} in ${whole}`
}

function spelled(step: Step | undefined, from: Stop | undefined): string {
  if (typeof step !== "number") return step === undefined ? "" : typeof step === "string" ? `.${step}` : ".*"
  const lists = from ? [from.pair.before, from.pair.after].map(dereference) : []
  return lists.some((it) => it.kind === "array" && it.prefixItems?.[step]) ? `[${step}]` : "[]"
}

/** Where a stop's own keywords are written. A reference that replaces a schema is itself the change. */
export function placesOf({ pair }: Stop): Versions<Schema> {
  return pair.before.kind === "ref" && pair.after.kind === "ref" ? both(pair, dereference) : pair
}
