import { YAMLException } from "js-yaml"

const KEY = /^[\s-]*[\w$/{}.-]+:(\s|$)/

/**
 * YAML 1.2 wants the further lines of a bracketed list or a quoted text indented past their key. Most tools do
 * not, and the indentation means nothing there. Returns the text with the offending line moved right, or
 * undefined for any other error.
 */
export function reindent(text: string, error: unknown): string | undefined {
  if (!(error instanceof YAMLException) || error.reason !== "deficient indentation" || !error.mark)
    return undefined
  const { position } = error.mark
  const rest = text.slice(position, position + 200)
  // Then it is rather that a quote or a bracket was left open.
  if (rest.trim() === "" || KEY.test(rest)) return undefined
  const start = text.lastIndexOf("\n", position) + 1
  const above = text.slice(text.lastIndexOf("\n", start - 2) + 1, start)
  const missing = above.search(/[^\s-]|$/) + 1 - (position - start)
  return text.slice(0, start) + " ".repeat(Math.max(missing, 2)) + text.slice(start)
}
