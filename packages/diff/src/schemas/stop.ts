import { dereference, type Schema } from "@routewright/core"
import { quoted } from "../wording.ts"
import type { Link, Step } from "./difference.ts"

/** A pair of schemas, with the way that leads to it from the schema of a body or a parameter. */
export interface Stop extends Link {
  readonly from?: Stop | undefined
  /** The number of objects around its value. */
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
  const parts: { step?: Step | undefined; schema: Schema | undefined }[] = [
    ...(property ? [{ step: property.key, schema: property.schema }] : []),
    ...trailOf(stop).map(({ step, pair }) => ({ step, schema: pair.after })),
  ]
  let path = ""
  for (const [index, { step, schema }] of parts.entries()) {
    const isAboutTarget = index > 0 || !property
    if (isAboutTarget && schema?.kind === "ref" && dereference(schema) !== schema)
      return quoted(schema.target.name + path)
    path = spelled(step, parts[index + 1]?.schema) + path
    // A property that is inherited through `allOf` belongs to the schema that declares it.
    const [, owner] =
      (typeof step === "string" && COMPONENT_PROPERTY.exec(schema?.location?.pointer ?? "")) || []
    if (owner) return quoted(owner + path)
  }
  return path === "" ? whole : `${quoted(path.replace(/^\./, ""))} in ${whole}`
}

function spelled(step: Step | undefined, holder: Schema | undefined): string {
  if (typeof step !== "number") return step === undefined ? "" : typeof step === "string" ? `.${step}` : ".*"
  const list = holder && dereference(holder)
  return list?.kind === "array" && list.prefixItems?.[step] ? `[${step}]` : "[]"
}
