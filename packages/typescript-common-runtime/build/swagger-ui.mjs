import { createRequire } from "node:module"
import files from "../src/server/docs/swagger-ui.json" with { type: "json" }

const { resolve } = createRequire(import.meta.url)

/**
 * For tsdown's `copy`: the files of the reference page. We ship these and do not depend on swagger-ui-dist,
 * because that package brings an install script which reports each installation.
 */
export const swaggerUi = [...Object.keys(files.served), ...files.licenses].map((name) => ({
  from: resolve(`swagger-ui-dist/${name}`),
  to: "dist/swagger-ui",
}))
