export interface Limits {
  /** Bytes of a JSON, form or text body, after decompression. 5 MiB by default. */
  readonly body: number
  /** Bytes of a multipart or binary body, after decompression. 50 MiB by default. */
  readonly upload: number
  /** Parts of a multipart body. 1,000 by default. */
  readonly parts: number
  /** Levels of nesting. 200 by default. */
  readonly depth: number
  /** Issues reported in one error. 50 by default. */
  readonly issues: number
}

export interface OperationInfo {
  readonly operationId: string
  readonly method: string
  readonly path: string
  readonly tags: readonly string[]
}

export interface CommonRouterOptions<Middleware> {
  readonly security?: object | "external" | undefined
  /** Runs for matched operations only, before their security. A function is asked once for each operation. */
  readonly middleware?:
    | readonly Middleware[]
    | ((operation: OperationInfo) => readonly Middleware[] | undefined)
    | undefined
  readonly limits?: { readonly [Name in keyof Limits]?: number | undefined } | undefined
  /** With `false` no schema sees a reply, so undeclared and `writeOnly` properties are sent too. */
  readonly validateResponses?: boolean | undefined
}

const MEBIBYTE = 1024 * 1024

export const DEFAULT_LIMITS: Limits = {
  body: 5 * MEBIBYTE,
  upload: 50 * MEBIBYTE,
  parts: 1000,
  depth: 200,
  issues: 50,
}

/** A limit such as `"1mb"` would compare false with every size, and so switch itself off in silence. */
export function settleLimits(given: CommonRouterOptions<unknown>["limits"] = {}): Limits {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined)
  for (const [name, value] of entries) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw new TypeError(
        `limits.${name} is unknown; the limits are ${Object.keys(DEFAULT_LIMITS).join(", ")}`,
      )
    }
    if (typeof value !== "number" || !(value >= 1))
      throw new TypeError(`limits.${name} must be a number from 1`)
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(entries) }
}
