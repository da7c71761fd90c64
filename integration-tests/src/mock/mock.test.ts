import { fileURLToPath } from "node:url"
import { describe, expect, it } from "vitest"
import { createProject, description } from "../cli/project.ts"
import { eventually, SHOP, startMock } from "./start.ts"

const mock = await startMock()
const { send } = mock
const authorized = { authorization: "Bearer anything" }
const pet = { name: "Tom", kind: "cat" }
const anyPet = {
  id: expect.any(Number),
  name: expect.any(String),
  kind: expect.stringMatching(/^(cat|dog)$/),
}

describe("a reply", () => {
  it("is the lowest success, without what is writeOnly", async () => {
    const { status, json } = await send({ url: "/pets", json: pet, headers: authorized })
    expect(status).toBe(201)
    expect(json).toEqual({ ...anyPet, tag: expect.stringMatching(/^[\da-f-]{36}$/) })
  })

  it("has the declared headers, but the real length", async () => {
    const { headers, json } = await send({ url: "/pets" })
    expect(Number(headers["x-total"])).toBeGreaterThanOrEqual(1000)
    expect(json).toEqual([expect.objectContaining(anyPet)])
  })

  it("is the first valid example, less what the schema does not let out", async () => {
    expect((await send({ url: "/pets/1" })).json).toEqual({ id: 1, ...pet })
  })

  it.each([
    ["/pets", "application/xml", /<pets><Pet><id>5<\/id>/],
    ["/feed", "text/event-stream", /^(data: \{"id".*\n\n){3}$/],
    ["/feed", "application/jsonl", /^(\{"id".*\n){3}$/],
    ["/pets/1/photo", "multipart/form-data", /name="example"/],
    ["/pets/1/photo", "image/png", /^.PNG/],
  ])("to %s comes as %s where that is accepted", async (url, accept, expected) => {
    const { headers, text } = await send({ url, headers: { accept } })
    expect(headers["content-type"]).toContain(accept)
    expect(text).toMatch(expected)
  })

  it("is the same for one seed, and another for the next", async () => {
    const other = await startMock([fileURLToPath(SHOP), "--seed", "2"])
    const { text } = await send({ url: "/pets" })
    expect((await send({ url: "/pets" })).text).toBe(text)
    expect((await other.send({ url: "/pets" })).text).not.toBe(text)
  })
})

describe("a request", () => {
  it.each([
    [{ url: "/nothing" }, 404],
    [{ url: "/pets", method: "DELETE" }, 405],
    [{ url: "/pets", json: pet }, 401],
    [{ url: "/pets?key=any", json: pet }, 201],
    [{ url: "/pets", text: "Tom", headers: { ...authorized, "content-type": "text/plain" } }, 415],
  ])("%j gets %i", async (request, status) => {
    expect((await send(request)).status).toBe(status)
  })

  it("that is wrong gets the issues of a real server, where no error is declared", async () => {
    expect((await send({ url: "/pets?limit=0&kinds=cow" })).json).toMatchObject({
      status: 400,
      issues: [
        { in: "query", path: ["limit"], message: "must be at least 1" },
        { in: "query", path: ["kinds", 0], message: 'must be "cat" or "dog"' },
      ],
    })
  })

  it("that is wrong gets the declared error otherwise", async () => {
    const wrong = await send({ url: "/pets", json: { name: "", kind: "cat" }, headers: authorized })
    expect(wrong).toMatchObject({ status: 400, headers: { "content-type": "application/json" } })
    expect(wrong.json).toEqual({ message: 'body "name" must have at least 1 character' })
  })

  it("is logged in a line, with the reason for a refusal and without its query", async () => {
    await send({ url: "/pets?limit=99&key=secret" })
    await eventually(() =>
      expect(mock.output.stdout).toMatch(/^GET \/pets 400 \d+ ms .*limit.* must be at most 50$/m),
    )
    expect(mock.output.stdout).not.toContain("secret")
  })
})

describe("Prefer", () => {
  it.each([
    ["code=404", 404, { message: "Gone" }],
    ["example=rex", 200, { name: "Rex" }],
    ['return=minimal, code=410; example="gone"', 410, { message: "Gone" }],
    ["example=gone", 400, { message: "Gone" }],
    ["code=500", 400, { detail: expect.stringContaining("It has 200, 4XX") }],
    ["example=nobody", 400, { detail: expect.stringContaining("wrong, tom, rex, gone") }],
    ["example=wrong", 500, { detail: expect.stringContaining("does not fit its schema") }],
  ])("%s gives %i", async (prefer, status, json) => {
    expect(await send({ url: "/pets/1", headers: { prefer } })).toMatchObject({ status, json })
  })

  it("takes any code from a default response", async () => {
    const response = await send({ url: "/pets", json: pet, headers: { ...authorized, prefer: "code=503" } })
    expect(response).toMatchObject({ status: 503, json: { message: expect.any(String) } })
  })
})

describe("a browser", () => {
  const origin = "http://localhost:5173"

  it("passes its preflight, and may read the declared headers", async () => {
    const asks = {
      "access-control-request-method": "POST",
      "access-control-request-headers": "authorization,prefer",
    }
    expect(await send({ url: "/pets", method: "OPTIONS", headers: { origin, ...asks } })).toMatchObject({
      status: 204,
      headers: {
        "access-control-allow-methods": "POST",
        "access-control-allow-headers": "authorization,prefer",
      },
    })
    expect((await send({ url: "/pets", headers: { origin } })).headers).toMatchObject({
      "access-control-allow-origin": origin,
      "access-control-expose-headers": expect.stringContaining("x-total"),
    })
    expect(
      (await send({ url: "/nothing", headers: { origin } })).headers["access-control-allow-origin"],
    ).toBe(origin)
  })

  it("gets the reference page, its script and the description", async () => {
    expect((await send({ url: "/docs" })).headers["content-type"]).toContain("text/html")
    expect((await send({ url: "/docs/swagger-ui-bundle.js" })).status).toBe(200)
    expect((await send({ url: "/docs/openapi.json" })).json).toMatchObject({ info: { title: "Shop" } })
  })
})

describe("the command", () => {
  const replying = (schema: object) => ({
    ...description("hidden/secret"),
    paths: {
      ...description("hidden/secret").paths,
      "/it": {
        get: { responses: { 200: { description: "", content: { "application/json": { schema } } } } },
      },
    },
  })

  it("follows the config's reading and filter, watches, and writes no file", async () => {
    const config = {
      input: "api.json",
      output: "out",
      reading: "intended",
      filter: { exclude: { tags: ["hidden"] } },
    }
    const project = createProject({
      "api.json": replying({ type: "string", enum: [7] }),
      "routewright.config.json": config,
    })
    const { send, output } = await startMock(["--watch"], project.folder)
    expect((await send({ url: "/it" })).json).toBe("7")
    expect((await send({ url: "/hidden/secret" })).status).toBe(404)

    project.write({ "api.json": "{" })
    await eventually(() => expect(output.stderr).toContain("api.json:1:"))
    expect((await send({ url: "/it" })).json).toBe("7")

    project.write({ "api.json": replying({ type: "string", minLength: 3, pattern: "^a$" }) })
    await eventually(() => expect(output.stdout).toContain("Reloaded"))
    expect((await send({ url: "/it" })).json).toMatchObject({
      status: 500,
      detail: expect.stringContaining("#/paths/~1it/get/responses/200"),
    })
    expect(project.list()).toEqual(["api.json", "routewright.config.json"])
  })

  it("says why it cannot start", async () => {
    const project = createProject({ "api.json": description() })
    expect(await project.run("mock missing.json")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("missing.json"),
    })
    expect(await project.run("mock api.json --port 70000")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("65535"),
    })
    expect(await project.run(`mock api.json --port ${mock.port}`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("Choose another --port"),
    })
  })
})
