import express from "express"
import { expect, test } from "vitest"
import { generateServer, listen, load } from "../src/support/index.ts"
import { browser } from "./chromium.ts"

const MARKUP = '<img src="x" onerror="window.ran = true"><script>window.ran = true</script>'

const generated = await generateServer(
  {
    info: {
      title: `Greeter ${MARKUP}`,
      version: "1",
      description: `Says **hello** to a \`List<Name>\`. ${MARKUP} [A link](javascript:window.ran=true)`,
    },
    servers: [{ url: "/elsewhere" }],
    paths: {
      "/greetings/{name}": {
        get: {
          operationId: "greet",
          summary: `Greets ${MARKUP}`,
          description: `In full ${MARKUP}`,
          parameters: [
            { name: "name", in: "path", required: true, description: MARKUP, schema: { type: "string" } },
          ],
          responses: {
            200: {
              description: `A greeting ${MARKUP}`,
              content: { "application/json": { schema: { type: "string", description: MARKUP } } },
            },
          },
        },
      },
      "/internal": { get: { operationId: "internal", responses: { 204: { description: "Done" } } } },
    },
  },
  { emitDescription: true, filter: { exclude: { operationIds: ["internal"] } } },
)
const { description } = await load(generated, "generated/description.ts")
const { createApp, createRouter } = generated.module
const router = createRouter({ greet: ({ params }) => ({ status: 200, body: `Hello, ${params.name}` }) })
const site = await listen(
  express().use("/proxied", createApp({ router, basePath: "/v1", docs: { description } })),
)

test.each(["/proxied/docs", "/proxied/docs/"])("%s shows text as text, and tries a request", async (path) => {
  const page = await browser.newPage()
  const origins = new Set<string>()
  page.on("request", (request) => origins.add(new URL(request.url()).origin))
  await page.goto(site.url + path)

  await page.locator(".opblock-summary-control").click()
  await page.getByPlaceholder("name").fill("Ada")
  await page.getByRole("button", { name: "Execute" }).click()
  await page.locator(".live-responses-table").getByText("Hello, Ada").waitFor()
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true })

  expect(await page.locator(".request-url pre").innerText()).toBe(`${site.url}/proxied/v1/greetings/Ada`)
  expect(await page.locator(".opblock").count()).toBe(1)
  expect(await page.title()).toBe(`Greeter ${MARKUP}`)
  expect(await page.locator(".info strong").innerText()).toBe("hello")
  expect(await page.locator(".info code").innerText()).toBe("List<Name>")
  expect(await page.locator("#reference :is(img, script, a[href^=javascript])").count()).toBe(0)
  expect(await page.evaluate("window.ran")).toBeUndefined()
  expect([...origins]).toEqual([site.url])
})
