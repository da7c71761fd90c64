// Only for Routewright's own packages: these exports may change in any release.

import type { Template } from "@routewright/core"
import type { TypeScriptOptions } from "@routewright/typescript-codegen"
import { RequestExamples } from "./examples.ts"
import { indexPage, modelsPage, sectionPage } from "./pages.ts"
import { planSite } from "./site.ts"

export const markdownTemplate: Template<TypeScriptOptions> = {
  name: "markdown",
  async generate(input, options) {
    const site = planSite(input, options)
    const examples = new RequestExamples(input)
    const sections = await Promise.all(site.sections.map((section) => sectionPage(site, section, examples)))
    return [indexPage(site), ...sections, ...(input.schemas.length > 0 ? [modelsPage(site)] : [])]
  },
}
