import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { checkInstalledRuntimes } from "./installed.ts"

const koa = "@routewright/typescript-koa-runtime"

/** Checks a file in `app/src` that imports `runtime`, where each of `installed` is a package's folder and version. */
function check(runtime: string, installed: Record<string, string>) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "routewright-"))
  onTestFinished(() => fs.rmSync(root, { recursive: true }))
  for (const [folder, version] of Object.entries(installed)) {
    fs.mkdirSync(path.join(root, folder), { recursive: true })
    fs.writeFileSync(path.join(root, folder, "package.json"), JSON.stringify({ version }))
  }
  const file = { path: "a.ts", content: `import { buildRouter } from "${runtime}/server"\n` }
  return () => checkInstalledRuntimes([file], path.join(root, "app/src"))
}

it.each([
  [koa, koa],
  ["routewright/typescript-koa-runtime", "routewright"],
])("names both versions and the remedy where %s is too old", (runtime, name) => {
  expect(check(runtime, { [`node_modules/${name}`]: "0.1.9" })).toThrow(
    RegExp(`needs ${name} 0.2 or newer, but .*node_modules.* is 0.1.9. Install ${name} \\d`),
  )
})

it.each(["0.2.0", "0.2.0-rc.1", "0.10.0", "1.0.0"])("accepts %s", (version) => {
  expect(check(koa, { [`node_modules/${koa}`]: version })).not.toThrow()
})

it("judges only the copy that the code will import", () => {
  const [near, far] = [`app/node_modules/${koa}`, `node_modules/${koa}`]
  expect(check(koa, { [near]: "0.2.0", [far]: "0.1.0" })).not.toThrow()
  expect(check(koa, { [near]: "0.1.0", [far]: "0.2.0" })).toThrow("is 0.1.0")
  expect(check(koa, { "node_modules/routewright": "0.1.0" })).not.toThrow()
})
