// Only for generated code, but for `formValues`. Users commit that code, so no export is removed or renamed.

import { schemaLibrary } from "@routewright/typescript-common-runtime/joi"
import { type FormFields, valuesOfForm } from "./form-values.ts"

export * from "@routewright/typescript-common-runtime/joi"

/** The fields of a form as the value that `schema` takes: with numbers, booleans, lists and moments in place of text. */
export function formValues(
  schema: Parameters<typeof schemaLibrary.shape>[0],
  form: FormFields,
): Record<string, unknown> {
  return valuesOfForm(schemaLibrary, schema, form)
}
