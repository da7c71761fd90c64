import type { Reporter } from "../diagnostics/reporter.ts"
import type { Input } from "../input/model.ts"
import type { Normalized } from "../references/normalize.ts"
import { fieldsOf } from "../values.ts"
import { bundle } from "./bundler.ts"
import { selectionOf } from "./selection.ts"
import { SOURCES } from "./sources.ts"

/**
 * The description that a server serves on its docs page. With `isFiltered`, it is cut down to what `input`
 * has.
 */
export async function documentOf(
  normalized: Normalized,
  input: Input,
  { isDerived, isFiltered }: { isDerived: boolean; isFiltered: boolean },
  reporter: Reporter,
): Promise<Input["document"]> {
  const selection = isFiltered ? selectionOf(normalized, input) : undefined
  const { document } = await bundle(normalized, { isDerived, selection }, reporter)
  delete fieldsOf(document.components)[SOURCES]
  fieldsOf(document.info).title = input.title
  return document as Input["document"]
}
