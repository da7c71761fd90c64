import type { SchemaLibrary, Shape } from "@routewright/typescript-common-runtime/schema"
import { parseNumber } from "@routewright/typescript-common-runtime/wire"
import { exactNumber } from "./response/exact-json.ts"

/** A `FormData`, or a `URLSearchParams`. */
export type FormFields = Iterable<readonly [name: string, value: string | Blob]>

type Field = readonly [path: readonly string[], value: string | Blob]

/** What `<input type="datetime-local">` gives. */
const LOCAL_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?$/

const TRUTHS = new Map([
  ["on", true],
  ["true", true],
  ["false", false],
])

/** The fields of a form as the JSON value that `schema` describes. What cannot be converted stays, for it to refuse. */
export function valuesOfForm<Schema>(
  library: SchemaLibrary<Schema>,
  schema: Schema,
  form: FormFields,
): Record<string, unknown> {
  const shape = library.shape(schema)
  const fields = [...form]
    .filter(([, value]) => isFilled(value))
    .map(([name, value]): Field => [name.split("."), value])
  const values = objectOf(fields, shape)
  // A form sends nothing for an unticked box or an empty list, so those are filled in where they are
  // required.
  const verdict = library.validator(schema, Infinity)(values)
  for (const { path } of verdict.ok ? [] : verdict.problems) fillIn(values, shape, path.map(String))
  return values
}

/** A file input that was left empty gives a file without a name. */
function isFilled(value: string | Blob): boolean {
  return typeof value === "string" ? value !== "" : value.size > 0 || Boolean(Object(value).name)
}

function objectOf(fields: readonly Field[], shape: Shape): Record<string, unknown> {
  const names = new Set(fields.map(([[name = ""]]) => name))
  const entries = [...names].map((name) => {
    const own = fields
      .filter(([[first]]) => first === name)
      .map(([path, value]): Field => [path.slice(1), value])
    return [name, partOf(own, propertyOf(shape, name))]
  })
  return Object.fromEntries(entries)
}

function partOf(fields: readonly Field[], shape: Shape): unknown {
  if (fields.some(([path]) => path.length > 0)) return objectOf(fields, shape)
  const list = shape.find((it) => it.type === "array")
  const items = fields.map(([, value], index) => scalarOf(value, list ? list.item(index) : shape))
  // The last value wins, so that a hidden "false" can come before a checkbox.
  return list ? items : items.at(-1)
}

function scalarOf(text: string | Blob, shape: Shape): unknown {
  if (typeof text !== "string") return text
  const takes = (value: unknown) => shape.some((it) => it.accepts(value))
  // Adds the user's zone, since a schema would take a local time for UTC. A schema that also accepts the text
  // with a `?` in it is not for a date-time.
  const moment = LOCAL_TIME.test(text) && !takes(text.replace("T", "?")) && new Date(text).toJSON()
  if (moment && takes(moment)) return moment
  if (shape.length === 0 || takes(text)) return text
  if (shape.some((it) => it.type === "number") && parseNumber(text) !== undefined) return exactNumber(text)
  return shape.some((it) => it.type === "boolean") ? (TRUTHS.get(text) ?? text) : text
}

/** Gives a required property that is missing the value that an untouched field stands for, if there is one. */
function fillIn(
  values: Record<string, unknown>,
  shape: Shape,
  [name = "", ...rest]: readonly string[],
): void {
  const own = propertyOf(shape, name)
  if (Object.hasOwn(values, name)) {
    if (rest.length > 0) fillIn(Object(values[name]), own, rest)
    return
  }
  const value = [false, [], null].find((empty) => own.some((it) => it.type !== "any" && it.accepts(empty)))
  if (value !== undefined)
    Object.defineProperty(values, name, { value, enumerable: true, writable: true, configurable: true })
}

function propertyOf(shape: Shape, name: string): Shape {
  return shape.flatMap((it) => (it.type === "object" ? it.property(name) : []))
}
