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
  return { uri: parent.uri, pointer: keys.reduce(extend, parent.pointer) }
}

/** The pointer that `keys` spell, to be used whole or added to another. */
export function pointerTo(...keys: readonly (string | number)[]): string {
  return keys.reduce(extend, "")
}

export function keysOf(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((key) => (key.includes("~") ? key.replaceAll("~1", "/").replaceAll("~0", "~") : key))
}

function extend(pointer: string, key: string | number): string {
  const isPlain = typeof key === "number" || !NEEDS_ESCAPE.test(key)
  return `${pointer}/${isPlain ? key : key.replaceAll("~", "~0").replaceAll("/", "~1")}`
}
