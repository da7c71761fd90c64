import { generatorBuild } from "../../tsdown.base.mjs"

export default generatorBuild()
