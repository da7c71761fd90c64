import type { TemplateTraits } from "@routewright/typescript-codegen"

export const TRAITS: TemplateTraits = {
  kind: "client",
  runtime: "typescript-fetch-runtime",
  spreadsModels: true,
}
