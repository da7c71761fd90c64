import { runtimeBuild } from "../../tsdown.base.mjs"
import { swaggerUi } from "./build/swagger-ui.mjs"

export default runtimeBuild({ copy: swaggerUi })
