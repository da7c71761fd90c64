import { expect, it } from "vitest"
import { withNeededVersion } from "./imports.ts"

const koa = "@routewright/typescript-koa-runtime"
const client = "routewright/typescript-fetch-runtime"

it.each([
  ["a new name", `import {\n  type Api,\n  buildRouter,\n  typed as t,\n} from "${koa}/server"\n`, koa],
  ["a new subpath", `import { z } from "zod"\nimport { host } from "${client}/host"\n`, client],
  ["a new name that is passed on", `export { unwrap } from "${client}/client"\n`, client],
])("puts the needed version before the imports of a file with %s", (_, content, runtime) => {
  expect(withNeededVersion({ path: "a.ts", content: `// Note\n${content}` })).toBe(
    `// Note\nimport "${runtime}/needs-0.2-or-newer"\n${content}`,
  )
})

it.each([
  ["released names", "a.ts", `import { buildRouter as build, type Newer } from "${koa}/server"\n`],
  ["only types", "a.ts", `import type { Newer } from "${koa}/server"\n`],
  ["another package", "a.ts", `import { newer } from "other-runtime/server"\n`],
  ["an import in a comment", "a.ts", `/**\n * import { newer } from "${koa}/server"\n */\nexport {}\n`],
  ["an import in prose", "a.md", `import { newer } from "${koa}/server"\n`],
])("leaves a file with %s as it is", (_, path, content) => {
  expect(withNeededVersion({ path, content })).toBe(content)
})
