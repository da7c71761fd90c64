import { runtimeBuild } from "../../tsdown.base.mjs"

export default runtimeBuild()
