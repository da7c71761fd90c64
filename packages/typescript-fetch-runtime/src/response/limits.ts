import type { Call, Limits } from "../call.ts"
import { Unreadable } from "./unreadable.ts"

const MEBIBYTE = 1024 * 1024
const DEFAULTS: Limits = { body: 128 * MEBIBYTE, item: 32 * MEBIBYTE }

const [LINE_FEED, RETURN, COLON] = [0x0a, 0x0d, 0x3a]

/** A limit such as `"1mb"` would compare false with every size, and so switch itself off in silence. */
export function settleLimits({ options, callOptions }: Call): Limits {
  const given = [options.limits, callOptions.limits]
    .flatMap((limits) => Object.entries(limits ?? {}))
    .filter(([, value]) => value !== undefined)
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULTS, name))
      throw new TypeError(`limits.${name} is unknown; the limits are body and item`)
    if (typeof value !== "number" || !(value >= 1))
      throw new TypeError(`limits.${name} must be a number from 1`)
  }
  return { ...DEFAULTS, ...Object.fromEntries(given) }
}

export function tooLarge(limits: Limits, name: keyof Limits): Unreadable {
  return Unreadable.because(`must be at most ${limits[name]} bytes (limits.${name})`)
}

/**
 * Returns a function that takes the next chunk of a stream, and says how many of its bytes come before an item
 * outgrows `limit`. An item is a line, or for events all lines but comments up to an empty one.
 */
export function measureItems(limit: number, areEvents: boolean): (chunk: Uint8Array) => number {
  let item = 0
  let line = 0
  let isComment = false
  let previous = 0
  return (chunk) => {
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] as number
      if (byte !== LINE_FEED && byte !== RETURN) {
        if (line++ === 0) isComment = byte === COLON
        if (item + line > limit) return at
      } else if (byte === RETURN || previous !== RETURN) {
        item = !areEvents || line === 0 ? 0 : isComment ? item : item + line + 1
        line = 0
      }
      previous = byte
    }
    return chunk.length
  }
}
