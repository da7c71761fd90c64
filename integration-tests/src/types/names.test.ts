import { expect, test } from "vitest"
import { FRAMEWORKS, generateFrom, generateServer, load, serve } from "../support/index.ts"
import { AWKWARD_IDS, awkward } from "./awkward.ts"

const routerOptions = { security: "external" }

test.each(FRAMEWORKS)("on %s an operation's name breaks neither server nor client", async (framework) => {
  const generated = await generateFrom(awkward, { template: "typescript-fetch" })
  const { createClient } = await load(generated, "generated/client.ts")
  const methods = Object.keys(createClient())
  const keys = methods.map((name) => (name === "then_" ? "then" : name))
  const handlers = keys.map((key) => [key, () => ({ status: 204, headers: { "x-key": encodeURI(key) } })])
  const server = await serve(awkward, Object.fromEntries(handlers), { framework, routerOptions })
  const client = await createClient({ baseUrl: server.url })

  expect(keys).toEqual(expect.arrayContaining(["constructor", "then", "toString", "new", "listPets"]))
  for (const index of AWKWARD_IDS.keys()) {
    const { response } = await client[methods[index]]()
    expect([response.url, response.headers.get("x-key")]).toEqual([
      `${server.url}/${index}`,
      encodeURI(keys[index]),
    ])
  }
  expect(Object.keys(server.module).sort()).toEqual([
    "answerProblems",
    "bootstrap",
    "createApp",
    "createRouter",
  ])
})

test("what every object inherits is no handler", async () => {
  const { module } = await generateServer(awkward)
  expect(() => module.createRouter({}, routerOptions)).toThrow(/constructor, then, toString, valueOf/)
})
