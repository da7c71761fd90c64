import { whyUnbounded } from "@routewright/typescript-common-runtime/schema"
import type { RawSchema } from "./raw-schema.ts"

// Without the `u` flag these compile, but as plain letters, which is never what the author meant.
const FOREIGN_ESCAPE = /^\\[pPAZzQEhG]/

/** Compiles a pattern with the `u` flag if it can, else without; reports one that JavaScript cannot run. */
export function readPattern(source: string, raw: RawSchema, keyword: string): RegExp | undefined {
  const isForeign = source.match(/\\./gs)?.some((sequence) => FOREIGN_ESCAPE.test(sequence))
  const pattern =
    compile(source, "u") ?? (isForeign ? compile(withPlainEscapes(source), "u") : compile(source, ""))
  if (!pattern) {
    const message = `JavaScript cannot compile the pattern \`${source}\`, so it is not enforced.`
    raw.warn("unsupported-pattern", keyword, message, "Write it as an ECMA-262 regular expression.")
    raw.ignore(keyword)
  }
  const obstacle = pattern && whyUnbounded(pattern)
  if (obstacle) {
    const message = `The pattern \`${source}\` has ${obstacle}, so a short text could keep it busy for a long time.`
    raw.hint(
      "unbounded-pattern",
      keyword,
      message,
      "Write it without that, or check the value in your handler.",
    )
  }
  return pattern
}

/**
 * Rewrites escaped punctuation such as `\_` as `\x5f`. Other dialects allow it, but the `u` flag, which
 * `\p{...}` needs, does not.
 */
function withPlainEscapes(source: string): string {
  return source.replace(/\\(.)/gs, (sequence, character: string) =>
    /[ -/:-@[-`{-~]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : sequence,
  )
}

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags)
  } catch {
    return undefined
  }
}
