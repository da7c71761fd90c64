// @vitest-environment jsdom
import { execFileSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { afterAll, expect, it } from "vitest"
import { voyage } from "./voyage.js"
import { VOYAGE_LOG } from "./voyage-log.ts"

// The usual helpers load esbuild, which does not run under jsdom. So vitest loads the code, as it does for a user.
const HERE = import.meta.dirname
const output = fs.mkdtempSync(path.join(HERE, "../../.conformance-jsdom-"))
afterAll(() => fs.rmSync(output, { recursive: true }))
const command = path.join(HERE, "../../../packages/cli/bin/routewright.js")
const flags = ["--template", "typescript-mock", "--edition", "2", "--output", output]
execFileSync(process.execPath, [command, "generate", path.join(HERE, "harbor.yaml"), ...flags], {
  stdio: "pipe",
})
const module = await import(path.join(output, "mock.ts"))

it("runs under jsdom", async () => {
  expect(await voyage(module)).toEqual(VOYAGE_LOG)
})

it("sends the page's cookies, and takes jsdom's forms", async () => {
  // biome-ignore lint/suspicious/noDocumentCookie: jsdom has no cookie store.
  document.cookie = "session=1"
  const { fetch } = module.createMock({
    putPhoto: ({ body }, respond) => respond.with200().body(`${body.photo.size}`),
  })
  const boat = new URLSearchParams({ name: "Ada", launchedAt: "2020-01-01T00:00:00Z" })
  expect((await fetch("/boats", { method: "POST", body: boat })).status).toBe(201)

  const body = new FormData()
  body.set("photo", new File(["12345"], "a.png"))
  expect(await (await fetch("/photo", { method: "PUT", body })).text()).toBe("5")
})
