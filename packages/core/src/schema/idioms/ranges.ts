import { within } from "../../location.ts"
import type { RawSchema } from "../keywords/raw-schema.ts"
import type { NumberSchema } from "../model.ts"

const LARGEST_UINT64 = 2n ** 64n - 1n

/** Gives a `uint64` its range. That of `int64` comes with its type mapping. */
export function withRangeOfFormat(schema: NumberSchema, raw: RawSchema): NumberSchema {
  if (schema.declaredFormat !== "uint64") return schema
  const { minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity, exactBounds } = schema
  const lacksFloor = minimum < 0 && exclusiveMinimum < -1
  // Without a mapping, no integer near the upper end gets through anyway.
  const lacksCeiling = schema.isMapped && (exactBounds?.maximum ?? maximum) > LARGEST_UINT64
  if (!(lacksFloor || lacksCeiling) || !checksRange("uint64", raw)) return schema
  const ranged = { ...schema }
  if (lacksFloor) {
    const { minimum: _, ...others } = exactBounds ?? {}
    Object.assign(ranged, { minimum: 0, exactBounds: exactBounds && others })
  }
  if (lacksCeiling) {
    ranged.maximum = Number(LARGEST_UINT64)
    ranged.exactBounds = { ...ranged.exactBounds, maximum: LARGEST_UINT64 }
  }
  return ranged
}

/**
 * For `{ type: string, format: int64 }`, as Google's APIs write large integers: the internal format that
 * checks its range. It is used only if the format has a type mapping.
 */
export function digitsFormatOf(format: string | undefined, raw: RawSchema): string | undefined {
  const isMapped = (format === "int64" || format === "uint64") && raw.source.mapped.has(format)
  return isMapped && checksRange(format, raw) ? `${format}-digits` : undefined
}

function checksRange(format: string, raw: RawSchema): boolean {
  const message = `Here and elsewhere, the range of \`${format}\` is not checked.`
  return raw.source.idioms.follows("unchecked-range", within(raw.location, "format"), {
    message,
    once: format,
  })
}
