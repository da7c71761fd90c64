import path from "node:path"
import type { Page } from "playwright-core"
import { expect, test } from "vitest"
import { launch, repository } from "../src/cli/project.ts"
import { browser } from "./chromium.ts"

const example = path.join(repository, "examples/helpdesk")
const node = (...args: string[]) =>
  launch(process.execPath, args, example, { NODE_ENV: "production", HOST: "127.0.0.1", PORT: "0" })

/** Builds the page and starts the service, as `pnpm start` does. */
async function startService() {
  const build = node("node_modules/vite/bin/vite.js", "build", "web")
  expect(await build.ended).toMatchObject({ code: 0, stderr: "" })

  const { child, output, ended } = node("--import", "tsx", "--env-file=demo.env", "src/main.ts")
  await expect.poll(() => output.stdout + output.stderr, { timeout: 180_000 }).toContain("The page is at")
  return { child, ended, url: /http:\/\/127\.0\.0\.1:\d+/.exec(output.stdout)[0] }
}

/** A headless browser dismisses its password dialog unseen, so this lists each as a fault. */
async function watchFaults(page: Page) {
  const faults: string[] = []
  page.on("pageerror", (error) => faults.push(error.message))
  const session = await page.context().newCDPSession(page)
  session.on("Fetch.requestPaused", ({ requestId }) => session.send("Fetch.continueRequest", { requestId }))
  session.on("Fetch.authRequired", ({ requestId }) => {
    faults.push("a password dialog")
    session.send("Fetch.continueWithAuth", { requestId, authChallengeResponse: { response: "CancelAuth" } })
  })
  await session.send("Fetch.enable", { handleAuthRequests: true })
  return faults
}

test("the helpdesk's page signs in, opens tickets and lists them", { timeout: 300_000 }, async () => {
  const service = await startService()
  const page = await browser.newPage({ timezoneId: "Asia/Tokyo" })
  const faults = await watchFaults(page)
  await page.goto(service.url)

  async function submit(button: string, fields: Record<string, string>) {
    for (const [label, value] of Object.entries(fields)) await page.getByLabel(label).fill(value)
    await page.getByRole("button", { name: button }).click()
  }

  await submit("Sign in", { Name: "Ada", Secret: "wrong" })
  await page.getByText("Signing in failed.").waitFor()
  await submit("Sign in", { Name: "Ada", Secret: "demo-client-secret" })
  await page.getByText("No tickets yet.").waitFor()

  await submit("Open ticket", { Due: "2030-04-01T09:00" })
  expect(await page.getByRole("alert").textContent()).toMatch(/^subject: /)

  const sent = page.waitForRequest((request) => request.method() === "POST")
  await submit("Open ticket", { Subject: "The printer" })
  expect((await sent).postDataJSON()).toEqual({ subject: "The printer", due_at: "2030-04-01T00:00:00.000Z" })
  await page.getByRole("cell", { name: "The printer" }).waitFor()

  await submit("Open ticket", { Subject: "The fax" })
  await page.getByRole("cell", { name: "The fax" }).waitFor()
  expect(await page.getByRole("cell").allTextContents()).toEqual([
    ...["9007199254740994", "The fax", ""],
    ...["9007199254740993", "The printer", "1 Apr 2030, 09:00"],
  ])
  expect(faults).toEqual([])

  service.child.kill("SIGTERM")
  expect(await service.ended).toMatchObject({ code: 0, stderr: "" })
})
