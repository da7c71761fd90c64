import { isEntries, type SchemaLibrary } from "@routewright/typescript-common-runtime/schema"
import { Editor, MOST_PROBLEMS } from "./editor.ts"
import { endPaging } from "./replies/paging.ts"
import { Missing } from "./samples.ts"

/** Some properties of an object, or all of any other value. */
export type Overrides<Model> = Model extends readonly unknown[] | Date | Blob
  ? Model
  : Model extends object
    ? Partial<Model>
    : Model

/**
 * What a generated factory calls. A union has a sample for each branch, and the first that is valid with the
 * overrides is used. If none is, the overrides still apply, since a test may want an invalid value.
 */
export function buildModel<Model>(
  schemaLibrary: SchemaLibrary<never>,
  schema: object,
  samples: readonly unknown[],
  overrides?: Overrides<Model>,
): Model {
  if (overrides !== undefined && !isPlainObject(overrides)) return overrides as Model
  // The generator pairs the library with schemas of its own kind.
  const library = schemaLibrary as SchemaLibrary<object>
  const decode = library.validator(schema, MOST_PROBLEMS)
  const verify = library.validator(schema, 1, { outgoing: true })

  let obstacle = ""
  const models = samples.flatMap((sample) => {
    const editor = new Editor(sample, decode)
    endPaging(editor)
    const verdict = sample instanceof Missing ? sample : decode(editor.value)
    if ("ok" in verdict && verdict.ok)
      return [overrides ? { ...(isEntries(verdict.value) && verdict.value), ...overrides } : verdict.value]
    obstacle ||= "reason" in verdict ? verdict.reason : refusalByCodec(verdict.problems[0]?.path)
    return []
  })
  if (models.length === 0) throw new Error(`No model can be made: ${obstacle}`)
  const valid = models.findIndex((it) => verify(it).ok)
  return models[Math.max(valid, 0)] as Model
}

function isPlainObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]"
}

function refusalByCodec(path: readonly (string | number)[] = []): string {
  const place = path.length > 0 ? ` at ${path.join(".")}` : ""
  return `a type mapping refuses the made-up value${place}. Give its schema an example`
}
