import type { Changes, Request } from "../cases.ts"

export const PARAMETER_PARTS = ["params", "query", "headers", "cookies"] as const

/** Unlike a Date or a File, such an object is made of its properties. */
function isPlain(value: unknown): value is object {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

/** `over` wins. Objects are merged at every depth, and lists are replaced. */
export function merged(under: Request, over: Request = {}): Request {
  return mergeValues(under, over) as Request
}

function mergeValues(under: unknown, over: unknown): unknown {
  if (!isPlain(under) || !isPlain(over)) return over === undefined ? under : over
  const entries = new Map<string, unknown>(Object.entries(under))
  for (const [key, value] of Object.entries(over)) entries.set(key, mergeValues(entries.get(key), value))
  return Object.fromEntries(entries)
}

export function changed(request: Request, { at, value }: Changes): Request {
  return at ? (replaced(request, at, value) as Request) : request
}

function replaced(whole: unknown, [key, ...rest]: readonly (string | number)[], value: unknown): unknown {
  if (key === undefined) return value
  const container = Object(whole)
  const part = replaced(Object.hasOwn(container, key) ? container[key] : undefined, rest, value)
  return Array.isArray(whole) ? Object.assign([...whole], { [key]: part }) : { ...container, [key]: part }
}

/** A copy with each text, number or other leaf passed through `change`, which also gets the keys above it. */
export function mapLeaves(
  request: Request,
  change: (leaf: unknown, keys: readonly string[]) => unknown,
): Request {
  function map(value: unknown, keys: readonly string[]): unknown {
    if (Array.isArray(value)) return value.map((item) => map(item, keys))
    if (!isPlain(value)) return change(value, keys)
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, map(part, [...keys, key])]))
  }
  return map(request, []) as Request
}
