import { runtimeBuild } from "../../tsdown.base.mjs"
import { formChunks } from "./build/chunks.mjs"
import { swaggerUi } from "./build/swagger-ui.mjs"

export default runtimeBuild({ chunks: formChunks, copy: swaggerUi })
