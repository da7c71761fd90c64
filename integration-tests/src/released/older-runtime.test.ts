import { expect, it } from "vitest"
import { EARLIER_EXPORTS, NEEDED_VERSION } from "../../../packages/cli/src/runtime/needed.ts"
import { isPublic } from "../../../scripts/declarations.mjs"
import { createProject, description, launch } from "../cli/project.ts"
import { ENTRIES, readJson } from "./release.ts"

/** The last release whose version is below `NEEDED_VERSION`. */
const earlier: Record<string, { values: string }> = readJson("d61d72f", "exports.json")
const marker = `needs-${NEEDED_VERSION}-or-newer`

it("knows exactly what the earlier runtimes export", () => {
  const entries = Object.entries(earlier).filter(([entry]) => /-runtime\/(?!errors)/.test(entry))
  expect(entries.length).toBeGreaterThan(20)
  for (const [entry, { values }] of entries) {
    expect(EARLIER_EXPORTS[entry.split("/")[1]].split(" ").sort(), entry).toEqual(values.split(" ").sort())
  }
})

it("has the module that is named for the needed version in every runtime", () => {
  const entries = Object.keys(ENTRIES).filter((entry) => entry !== "cli" && isPublic(entry))
  expect(entries).toEqual(expect.arrayContaining(entries.map((entry) => entry.replace(/[^/]+$/, marker))))
})

it("names the needed version when the code meets an older runtime, and when it is generated for one", async () => {
  const runtime = "node_modules/@routewright/typescript-fetch-runtime"
  const project = createProject({ "package.json": { type: "module" }, "api.json": description("pets/list") })
  const generate = () => project.run("api.json -o client -t typescript-fetch")
  expect(await generate()).toMatchObject({ code: 0 })

  project.write({
    [`${runtime}/package.json`]: { version: "0.1.0", exports: { "./client": "./client.cjs" } },
    [`${runtime}/client.cjs`]: "",
  })
  const imports = project.read("client/client.ts").match(/^import ("|\{[^}]*\} from ")@routewright.*/gm) ?? []
  project.write({ "imports.js": imports.join("\n").replace(/\btype \w+,?/g, "") })
  const { stderr } = await launch(process.execPath, ["imports.js"], project.folder).ended
  expect(stderr).toContain(`Package subpath './${marker}' is not defined`)

  const refused = await generate()
  expect(refused.code).toBe(1)
  expect(refused.stderr).toContain(`${NEEDED_VERSION} or newer, but ${runtime} is 0.1.0`)
})
