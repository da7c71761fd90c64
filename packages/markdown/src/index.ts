// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import type { Template } from "@routewright/core"
import type { FileNameOptions } from "@routewright/typescript-codegen"
import { RequestExamples } from "./examples.ts"
import { planOutline } from "./outline.ts"
import { indexPage, modelsPage, sectionPage } from "./pages.ts"

export const markdownTemplate: Template<FileNameOptions> = {
  name: "markdown",
  async generate(input, options) {
    const outline = planOutline(input, options)
    const examples = new RequestExamples(input)
    const sections = await Promise.all(
      outline.sections.map((section) => sectionPage(outline, section, examples)),
    )
    return [indexPage(outline), ...sections, ...(input.schemas.length > 0 ? [modelsPage(outline)] : [])]
  },
}
