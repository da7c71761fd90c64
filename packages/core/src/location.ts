const NEEDS_ESCAPE = /[/~]/

/** A place in a description. Line and column are looked up from it only when a diagnostic needs them. */
export interface Location {
  /** The document's absolute URL, without a fragment. */
  readonly uri: string
  /** A JSON pointer into the document; empty for its root. */
  readonly pointer: string
}

export interface Located<T = unknown> {
  readonly value: T
  readonly location: Location
}

/** The location that `keys` lead to from `parent`. */
export function within(parent: Location, ...keys: readonly (string | number)[]): Location {
  let { pointer } = parent
  for (const key of keys) pointer += `/${typeof key === "number" ? key : escapeKey(key)}`
  return { uri: parent.uri, pointer }
}

/** The pointer that `keys` spell, to be used whole or added to another. */
export function pointerTo(...keys: readonly (string | number)[]): string {
  return within({ uri: "", pointer: "" }, ...keys).pointer
}

export function keysOf(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"))
}

function escapeKey(key: string): string {
  return NEEDS_ESCAPE.test(key) ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key
}
