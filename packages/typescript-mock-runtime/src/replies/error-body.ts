// Fills an API's own error body with a problem. It has to guess each property's meaning from its name.
import { isEntries, type Shape } from "@routewright/typescript-common-runtime/schema"
import type { ProblemDetails } from "@routewright/typescript-common-runtime/server"
import { type Editor, type Path, partsOf, plainName } from "../editor.ts"

/** Names of the property that holds the message, the likeliest first. */
const MESSAGES = [
  /^(error)?(message|msg)s?$/,
  /^(error)?(detail|description)s?$/,
  /(message|msg)$|^(errors?|reason|text|summary|title)$/,
]
const DEEPEST = 4

/** For each status, what a suitable enum value contains, as in `not_found` for 404. */
const KINDS: Readonly<Record<number, RegExp>> = {
  401: /auth/,
  403: /forbidden|permission|denied/,
  404: /notfound|invalidrequest/,
  500: /internal|server|apierror/,
}
const INVALID = /invalid|validation|badrequest/

/** Writes `problem` into a sample error body. Returns false if the body has no place for a message. */
export function tellProblem(body: Editor, shape: Shape, problem: ProblemDetails): boolean {
  const { title, detail = title } = problem
  const fields = fieldsOf(shape, body.value)
  const texts = MESSAGES.flatMap((names) => fields.filter(({ name }) => name === "" || names.test(name)))
  const message = texts.find(({ path }) => body.set(path, detail))?.path
  if (message === undefined) return false

  const kept = [message]
  for (const field of fields) {
    const { path } = field
    const isNearMessage = path !== message && startsWith(message, path.slice(0, -1))
    if (isNearMessage && body.set(path, ...valuesFor(field, problem))) kept.push(path)
  }
  // The other optional properties are made up, and would mislead.
  const removed: Path[] = []
  for (const [path] of partsOf(body.value)) {
    const isSettled = kept.some((it) => startsWith(it, path)) || removed.some((it) => startsWith(path, it))
    if (!isSettled && typeof path.at(-1) === "string" && body.set(path, undefined)) removed.push(path)
  }
  return true
}

/** What a property beside the message should hold, if its name tells. */
function valuesFor({ name, shape }: Field, { status, title }: ProblemDetails): unknown[] {
  if (name === "title") return [title]
  if (/^(ok|success)$/.test(name)) return [false]
  const members = shape.flatMap((it) => (it.type === "string" ? (it.values ?? []) : []))
  const suited = members.filter((it) => (KINDS[status] ?? INVALID).test(plainName(it)))
  if (/^(http)?(status|statuscode)$/.test(name)) return [...suited, status, String(status)]
  return /^(error)?(code|type|kind)$/.test(name) ? [...suited, status] : []
}

interface Field {
  readonly path: Path
  /** The name of the nearest property, as `plainName` gives it. */
  readonly name: string
  readonly shape: Shape
}

/** The places that the schema declares or the sample has, outer ones first. */
function fieldsOf(shape: Shape, sample: unknown): Field[] {
  const fields = [{ path: [] as Path, name: "", shape, sample }]
  for (const { path, name, shape, sample } of fields) {
    if (path.length === DEEPEST) break
    const items = shape.flatMap((it) => (it.type === "array" ? it.item(0) : []))
    if (items.length > 0) fields.push({ path: [...path, 0], name, shape: items, sample: Object(sample)[0] })
    // Do not descend into embedded resources, whose `message` or `title` is not the error's.
    if (path.length > 1 && !/err|fault|detail|meta/.test(name)) continue
    const objects = shape.filter((it) => it.type === "object")
    const own = isEntries(sample) ? sample : {}
    for (const key of new Set([...objects.flatMap((it) => it.names), ...Object.keys(own)])) {
      const inner = objects.flatMap((it) => it.property(key))
      fields.push({ path: [...path, key], name: plainName(key) || key, shape: inner, sample: own[key] })
    }
  }
  // Only scalars: under an open schema, the message would otherwise replace a whole object.
  return fields.filter(({ sample }) => typeof sample !== "object" || sample === null)
}

function startsWith(path: Path, start: Path): boolean {
  return start.length <= path.length && start.every((key, index) => key === path[index])
}
