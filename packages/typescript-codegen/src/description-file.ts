import type { Project } from "./operations/module.ts"
import type { CodeOptions } from "./options.ts"
import type { Formatted } from "./syntax/format.ts"
import { jsonTemplate } from "./syntax/literals.ts"

/** `description.ts`, where it was asked for. */
export function descriptionFiles({ input, options }: Project<CodeOptions>): Formatted[] {
  if (!options.emitDescription || !input.document) return []
  // As text, since both tsc and Node take many times longer over an object literal of megabytes.
  const content = `/** The description as one document, for the \`docs\` option and for other tools. */
export const description: Record<string, unknown> = JSON.parse(${jsonTemplate(input.document)})
`
  return [{ path: "description.ts", content, isFormatted: true }]
}
