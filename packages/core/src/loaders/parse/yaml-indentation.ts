import { YAMLException } from "js-yaml"

const KEY = /^[\s-]*[\w$/{}.-]+:(\s|$)/

/**
 * YAML 1.2 requires the continuation lines of a bracketed list or a quoted text to be indented past their
 * key. Most tools do not. Returns the text with the offending line indented, or undefined for any other
 * error.
 */
export function reindent(text: string, error: unknown): string | undefined {
  if (!(error instanceof YAMLException) || error.reason !== "deficient indentation" || !error.mark)
    return undefined
  const { position } = error.mark
  const rest = text.slice(position, position + 200)
  // If a key or the end follows, the real fault is an unclosed quote or bracket.
  if (rest.trim() === "" || KEY.test(rest)) return undefined
  const start = text.lastIndexOf("\n", position) + 1
  const above = text.slice(text.lastIndexOf("\n", start - 2) + 1, start)
  const missing = above.search(/[^\s-]|$/) + 1 - (position - start)
  return text.slice(0, start) + " ".repeat(Math.max(missing, 2)) + text.slice(start)
}
