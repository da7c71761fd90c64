import { needsLinearEngine } from "@routewright/typescript-common-runtime/schema"
import { regExpLiteral } from "../syntax/literals.ts"
import type { SchemaFile } from "./schema-builder.ts"

/** A large description repeats a few patterns many times. */
const answers = new Map<string, boolean>()

/** A pattern that zod or joi runs itself. One that could backtrack is wrapped, so that a direct `parse` is safe. */
export function patternSource(pattern: RegExp, helper: SchemaFile["helper"]): string {
  const source = regExpLiteral(pattern)
  const isWrapped = answers.get(source) ?? needsLinearEngine(pattern)
  answers.set(source, isWrapped)
  return isWrapped ? `${helper("linear")}(${source})` : source
}
