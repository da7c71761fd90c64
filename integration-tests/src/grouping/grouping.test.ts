import { describe, expect, test } from "vitest"
import { frameworks } from "../http/frameworks.ts"
import {
  everyHandler,
  FRAMEWORKS,
  generateFrom,
  generateServer,
  LOOPBACK,
  listen,
  load,
  running,
  serve,
} from "../support/index.ts"
import { tangled } from "./tangled.ts"

const METHODS = ["GET", "HEAD", "POST", "DELETE"]
const URLS = ["/", "/pets", "/pets/", "/pets/7", "/pets/mine", "/pets/mine/", "/pets/7.json", "/pets/7/toys"]
URLS.push("/pets/mine/toys", "/shops/mine", "/shops/7", "/hooks", "/no/such/path/here")

const implementation = everyHandler(
  (key) => (_input, respond) => respond.with204().headers({ "x-handler": key }),
)
const routerOptions = { security: "external" }

async function answersOf(server) {
  const answers: Record<string, unknown> = {}
  for (const method of METHODS) {
    for (const url of URLS) {
      const { status, headers } = await server.send({ method, url })
      answers[`${method} ${url}`] = [status, headers["x-handler"], headers.allow?.split(", ").sort()]
    }
  }
  return answers
}

/** One bundle, so that the groups share their route table as they do in an app. */
async function generateGroups(framework, groupingStrategy) {
  const { files } = await generateFrom(tangled, { groupingStrategy })
  const paths = Object.keys(files).filter((path) => path.startsWith("routes/"))
  const entry = paths.map((path, index) => `export * as group${index} from "./generated/${path}"`).join("\n")
  const generated = await generateServer(tangled, {
    framework,
    groupingStrategy,
    files: { "groups.ts": entry },
  })
  const groups = Object.values<{ createRouter }>(await load(generated, "groups.ts"))
  return { ...generated.module, routers: groups.map((it) => it.createRouter(implementation, routerOptions)) }
}

describe.each(FRAMEWORKS)("on %s", async (framework) => {
  const expected = await answersOf(await serve(tangled, implementation, { framework, routerOptions }))

  test("the single router prefers the more concrete route", () => {
    expect(expected).toMatchObject({
      "GET /pets/mine": [204, "getPetsMine", undefined],
      "GET /pets/7.json": [204, "getPetsIdJson", undefined],
      "HEAD /pets/7": [204, "headPetsId", undefined],
      "GET /pets/": [204, "getPets2", undefined],
      "POST /pets/7": [405, undefined, ["DELETE", "GET", "HEAD"]],
    })
  })

  describe.each(["first-tag", "first-slug"])("grouped by %s", async (strategy) => {
    const { routers, createRouter, createWebhooksRouter, bootstrap } = await generateGroups(
      framework,
      strategy,
    )
    const start = async (router) => running((await bootstrap({ router, port: LOOPBACK })).server)

    test.each([
      ["the index's router", () => createRouter(implementation, routerOptions)],
      ["the groups in order", () => routers],
      ["the groups in reverse", () => routers.toReversed()],
    ])("%s answer alike", async (_, router) => {
      expect(await answersOf(await start(router()))).toEqual(expected)
    })

    test("the groups answer alike under a prefix in a hand-made app", async () => {
      const shuffled = [...routers.slice(2), ...routers.slice(0, 2)]
      const server = await listen(await mountAll(framework, shuffled))
      const { headers } = await server.send({ url: "/v1/pets/mine" })
      expect(headers["x-handler"]).toBe("getPetsMine")
    })

    test("webhooks have their own router, also beside a group called webhooks", async () => {
      const server = await start(createWebhooksRouter(implementation))
      expect((await server.send({ method: "POST", url: "/petSold" })).headers["x-handler"]).toBe(
        "postPetSold",
      )
      expect((await server.send({ url: "/hooks" })).status).toBe(404)
    })
  })
})

function mountAll(name, routers) {
  const { nest, bareApp } = frameworks.find((it) => it.name === name)
  return bareApp(nest("/v1", ...routers))
}
