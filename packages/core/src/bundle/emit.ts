import type { Reporter } from "../diagnostics/reporter.ts"
import type { Input } from "../input/model.ts"
import type { Normalized } from "../references/normalize.ts"
import { isObject } from "../values.ts"
import { bundle } from "./bundler.ts"
import { selectionOf } from "./selection.ts"
import { SOURCES } from "./sources.ts"
import { verbatimDocument } from "./verbatim.ts"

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
  const verbatim = isDerived || isFiltered ? undefined : verbatimDocument(normalized)
  // Copied, since a verbatim document shares its parts with those of other targets.
  const document = {
    ...(verbatim ?? (await bundle(normalized, { isDerived, selection }, reporter)).document),
  }
  if (isObject(document.info)) document.info = { ...document.info, title: input.title }
  if (isObject(document.components)) {
    const { [SOURCES]: _, ...components } = document.components
    document.components = components
  }
  return document as Input["document"]
}
