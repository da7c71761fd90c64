import { generatorBuild } from "../../tsdown.base.mjs"

export default generatorBuild({ entry: ["src/index.ts", "src/bin.ts"] })
