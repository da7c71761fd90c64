import { generatorBuild } from "../../tsdown.base.mjs"
import { coreChunk } from "./build/chunk.mjs"
import { openApiValidators } from "./build/validators.mjs"

export default generatorBuild({ plugins: [openApiValidators()], outputOptions: coreChunk })
