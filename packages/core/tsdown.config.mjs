import { generatorBuild } from "../../tsdown.base.mjs"
import { openApiValidators } from "./build/validators.mjs"

export default generatorBuild({ plugins: [openApiValidators()] })
