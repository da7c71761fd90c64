import { generatorBuild } from "../../tsdown.base.mjs"
import { openApiValidators } from "./build/validators.mjs"

// Left alone, the bundler spreads what every run needs over ten files, and Node takes milliseconds for each.
const outputOptions = {
  codeSplitting: { groups: [{ name: "core", test: /(?<!\.d)\.ts$/, tags: ["$initial"] }] },
}

export default generatorBuild({ plugins: [openApiValidators()], outputOptions })
