import type { Call, Limits } from "../call.ts"
import { Faulty } from "../faulty.ts"
import { settle } from "../settings.ts"

const MEBIBYTE = 1_048_576
const DEFAULTS: Limits = { body: 128 * MEBIBYTE, item: 32 * MEBIBYTE }

const LINE_FEED = 0x0a
const RETURN = 0x0d
const COLON = 0x3a

export function settleLimits({ options, callOptions }: Call): Limits {
  const limits = settle("limits", 1, DEFAULTS, options.limits, callOptions.limits)
  const [, , unknown] = Object.keys(limits)
  if (unknown) throw new TypeError(`limits.${unknown} is unknown; the limits are body and item`)
  return limits
}

export function tooLarge(limits: Limits, name: keyof Limits): Faulty {
  return Faulty.because(`must be at most ${limits[name]} bytes (limits.${name})`)
}

/**
 * Returns a function that takes the next chunk of a stream, and says how many of its bytes fit before an item
 * exceeds `limit`. An item is a line or, for events, the lines up to an empty one, without comments.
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
