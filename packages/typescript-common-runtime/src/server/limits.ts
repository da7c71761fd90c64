export interface Limits {
  /** Bytes of a JSON, form or text body, after decompression. 5 MiB by default. */
  readonly body: number
  /** Bytes of a multipart or binary body, after decompression. 50 MiB by default. */
  readonly upload: number
  /** Parts of a multipart body. 1,000 by default. */
  readonly parts: number
  /** Levels of nesting. 200 by default. */
  readonly depth: number
  /** Objects and lists in one body. By default one for every 16 bytes of `body`, and at least 50,000. */
  readonly containers: number
  /** Issues reported in one error. 50 by default. */
  readonly issues: number
}

/** The exported type. `containers` is optional in it, because released programs do not set it. */
export type PublicLimits = Omit<Limits, "containers"> & Partial<Pick<Limits, "containers">>

export type GivenLimits = { readonly [Name in keyof Limits]?: number | undefined }

const MEBIBYTE = 1024 * 1024
const DEFAULT_BODY = 5 * MEBIBYTE

export const DEFAULT_LIMITS: Limits = {
  body: DEFAULT_BODY,
  upload: 50 * MEBIBYTE,
  parts: 1000,
  depth: 200,
  containers: containersFor(DEFAULT_BODY),
  issues: 50,
}

function containersFor(bodyLimit: number): number {
  return Math.max(50_000, Math.floor(bodyLimit / 16))
}

/** Checks the limits and fills in defaults. Unchecked, a limit such as `"1mb"` would never be exceeded. */
export function settleLimits(given: GivenLimits = {}): Limits {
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
  const containers = containersFor(given.body ?? DEFAULT_BODY)
  return { ...DEFAULT_LIMITS, containers, ...Object.fromEntries(entries) }
}
