import fs from "node:fs"
import { expect, test } from "vitest"
import { FRAMEWORKS, generateFrom, LIBRARIES, typecheck } from "../support/index.ts"

const root = new URL("../../node_modules/@readme/oas-examples/", import.meta.url)

test("every description of @readme/oas-examples generates and compiles", async () => {
  const files = fs.readdirSync(root, { recursive: true, encoding: "utf8" })
  const descriptions = files.filter((it) => /^(2\.0|3\.0|3\.1).json.*\.json$/.test(it)).sort()
  expect(descriptions.length).toBeGreaterThan(50)

  const dirs: string[] = []
  for (const [index, file] of descriptions.entries()) {
    // The four combinations take turns.
    const settings = {
      template: `typescript-${FRAMEWORKS[index % 2]}`,
      schemaBuilder: LIBRARIES[(index >> 1) % 2],
    }
    dirs.push((await generateFrom(new URL(file, root), settings)).dir)
  }
  expect(await typecheck(dirs)).toEqual([])
})
