import type { Place } from "../diagnostics/diagnostic.ts"
import { LIMITS } from "../limits.ts"
import { LoadError } from "./document.ts"

export function duplicateKey(key: string, place: Place): LoadError {
  const advice = "Merge the two entries, or remove one."
  return new LoadError({ code: "duplicate-key", message: `Duplicate key \`${key}\`.`, advice, place })
}

export function nestedTooDeeply(place: Place): LoadError {
  const message = `The document is nested more than ${LIMITS.depth} levels deep.`
  const advice = "Move inner schemas to `components` and refer to them."
  return new LoadError({ code: "too-deep", message, advice, place })
}

export function tooLarge(file: string): LoadError {
  const message = `${file} is larger than the limit of ${LIMITS.bytes / 2 ** 20} MiB.`
  return new LoadError({ code: "too-large", message, advice: "Split it into several files." })
}
