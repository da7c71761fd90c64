import { walk } from "../references/walk.ts"

/** Marks a parameter from Swagger 2.0 or TypeSpec, where `Authorization` is a header like any other. */
export const ORDINARY_HEADER = "x-routewright-ordinary-header"

/** Marks the `Authorization` parameters of a converted document, which OpenAPI 3 would otherwise ignore. */
export function keepAuthorization(document: unknown): void {
  walk({ value: document, location: { uri: "", pointer: "" } }, "document", true, ({ value }, kind) => {
    const isHeader = kind === "parameter" && value.in === "header"
    if (isHeader && String(value.name).toLowerCase() === "authorization") value[ORDINARY_HEADER] = true
    return kind === "schema" ? undefined : true
  })
}
