import { isEntries, type Verdict } from "@routewright/typescript-common-runtime/schema"

export type Path = readonly (string | number)[]

export interface Edit {
  readonly path: Path
  /**
   * Values to try, in order. The first that keeps the whole valid is used. Undefined removes the property.
   */
  readonly values: readonly unknown[]
}

/** What an editor's validator should report at most. */
export const MOST_PROBLEMS = 1000

/** Changes a copy of a sample, and only in ways that its schema accepts. */
export class Editor {
  value: unknown
  readonly #validate: ((value: unknown) => Verdict) | undefined
  /**
   * Problems that the sample had from the start, as when a user's codec refuses a value. They do not block
   * edits.
   */
  #problemsBefore: readonly string[] | undefined

  constructor(value: unknown, validate: ((value: unknown) => Verdict) | undefined) {
    this.value = value
    this.#validate = validate
  }

  /** Whether one of the values was taken. */
  set(path: Path, ...values: readonly unknown[]): boolean {
    return values.some((it) => this.#take(withValueAt(this.value, path, it)))
  }

  /** Each try validates the whole value, so all edits are first tried together. */
  setAll(edits: readonly Edit[]): void {
    if (edits.length === 0) return
    const all = edits.reduce((value, { path, values }) => withValueAt(value, path, values[0]), this.value)
    if (!this.#take(all)) for (const { path, values } of edits) this.set(path, ...values)
  }

  #take(value: unknown): boolean {
    this.#problemsBefore ??= this.#problemsOf(this.value)
    const isValid = this.#problemsOf(value).every((it) => this.#problemsBefore?.includes(it))
    if (isValid) this.value = value
    return isValid
  }

  #problemsOf(value: unknown): string[] {
    const verdict = this.#validate?.(value)
    return verdict?.ok === false ? verdict.problems.map((it) => JSON.stringify(it)) : []
  }
}

/** The objects and lists on the way are made where they are missing. */
function withValueAt(whole: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value
  if (typeof key === "number") {
    const list: unknown[] = Array.isArray(whole) ? whole : []
    return Object.assign([...list], { [key]: withValueAt(list[key], rest, value) })
  }
  const object = isEntries(whole) ? whole : {}
  const entries = Object.entries({ ...object, [key]: withValueAt(object[key], rest, value) })
  return Object.fromEntries(entries.filter(([, it]) => it !== undefined))
}

/** The value and all that is inside it, outer parts first. */
export function* partsOf(value: unknown, path: Path = []): Generator<readonly [Path, unknown]> {
  yield [path, value]
  const inner = Array.isArray(value) ? value.entries() : isEntries(value) ? Object.entries(value) : []
  for (const [key, part] of inner) yield* partsOf(part, [...path, key])
}

/** A name without case and punctuation, so that `has_more`, `hasMore` and `X-Has-More` are all `hasmore`. */
export function plainName(key: string | number | undefined = ""): string {
  return String(key)
    .toLowerCase()
    .replace(/^x-(ms-)?|[^a-z\d]/g, "")
}
