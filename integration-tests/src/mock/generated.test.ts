import fs from "node:fs"
import path from "node:path"
import { fileURLToPath } from "node:url"
import vm from "node:vm"
import { generate } from "@routewright/cli"
import { build } from "esbuild"
import { http } from "msw"
import { setupServer } from "msw/node"
import { describe, expect, it, vi } from "vitest"
import { generateFrom, load, typecheck } from "../support/index.ts"
import { voyage } from "./voyage.js"
import { VOYAGE_LOG } from "./voyage-log.ts"

const HARBOR = new URL("harbor.yaml", import.meta.url)
const generateMock = (settings = {}) =>
  generateFrom(HARBOR, { template: "typescript-mock", edition: 2, ...settings })

const generated = await generateMock()
const module = await load(generated, "generated/mock.ts")
const { createMock, mockBoat, mockBoatInput, mockDrive, mockFlag, mockNothing } = module

describe("a generated mock runs", () => {
  it("in Node", async () => {
    expect(await voyage(module)).toEqual(VOYAGE_LOG)
  })

  it("with joi", async () => {
    const withJoi = await load(await generateMock({ schemaBuilder: "joi" }), "generated/mock.ts")
    expect(await voyage(withJoi)).toEqual(VOYAGE_LOG)
  })

  it("in a browser bundle, with no module and no global of Node's", async () => {
    const script = fileURLToPath(new URL("voyage.js", import.meta.url))
    const contents = `import * as mock from "./generated/mock.ts"
      import { voyage } from ${JSON.stringify(script)}
      globalThis.log = voyage(mock)`
    const stdin = { contents, resolveDir: generated.dir }
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      platform: "browser",
      write: false,
      tsconfigRaw: {},
      logLevel: "silent",
    })
    const names = `AbortController Blob DOMException File FormData Headers ReadableStream Request Response TextDecoder TextEncoder
      TransformStream URL URLSearchParams Uint8Array atob btoa clearTimeout console crypto performance setTimeout`
    const web = Object.fromEntries(names.split(/\s+/).map((name) => [name, globalThis[name]]))
    vm.runInNewContext(outputFiles[0].text, web)
    expect(await web.log).toEqual(VOYAGE_LOG)
  })

  it("behind MSW", async ({ onTestFinished }) => {
    const mock = createMock({
      listBoats: (_, respond) => respond.with200().body([mockBoat({ name: "Ada" })]),
    })
    const server = setupServer(http.all("http://127.0.0.1:9/*", ({ request }) => mock.fetch(request)))
    server.listen({ onUnhandledRequest: "error" })
    onTestFinished(() => server.close())

    expect(await (await fetch("http://127.0.0.1:9/v1/boats")).json()).toMatchObject([{ name: "Ada" }])
    const body = new FormData()
    body.set("caption", "No photo")
    const refused = await fetch("http://127.0.0.1:9/v1/photo", { method: "PUT", body })
    expect(await refused.json()).toMatchObject({ status: 400, detail: 'body "photo" is required' })
    expect(await (await fetch("http://127.0.0.1:9/v1/arrivals")).text()).toMatch(/^(data: .*\n\n){3}$/)
  })
})

describe("a handler", () => {
  it("gets decoded input, its own `this`, the principal and the request", async () => {
    class Harbor {
      seen = []
      createBoat({ body, security }, respond, request) {
        this.seen.push(body.launchedAt, security, request.headers.get("x-trace"))
        return respond.with201().body(mockBoat())
      }
    }
    const harbor = new Harbor()
    const { fetch } = createMock(harbor, {
      basePath: "/api",
      security: { session: ({ credential }) => credential },
    })
    const headers = { "content-type": "application/json", cookie: "session=ada", "x-trace": "7" }
    const body = JSON.stringify(mockBoatInput({ launchedAt: new Date(5000) }))
    expect((await fetch("/api/boats", { method: "POST", headers, body })).status).toBe(201)
    expect(harbor.seen).toEqual([new Date(5000), { session: "ada" }, "7"])
  })

  it("is held to the description, and the reply says how it is not", async () => {
    const onError = vi.fn()
    const { fetch } = createMock(
      { getBoat: () => ({ status: 200, body: mockBoat({ name: "" }) }) },
      { onError },
    )
    const detail = expect.stringContaining('"name" must have at least 1 character')
    expect(await (await fetch("/boats/1")).json()).toMatchObject({ status: 500, detail })
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ phase: "response_validation" }))
  })

  it("hears of an abort, which fails the request or the reading of its stream", async () => {
    const left = vi.fn()
    const wait = (signal) => new Promise((resolve) => signal.addEventListener("abort", () => resolve(left())))
    const [first, second] = [new AbortController(), new AbortController()]
    const { fetch } = createMock({
      listBoats: (_, { signal }) =>
        Promise.all([wait(signal), first.abort()]).then(() => signal.throwIfAborted()),
      watchArrivals: (_, { with200, signal }) =>
        with200().body(
          (async function* () {
            const waiting = wait(signal)
            yield mockBoat()
            await waiting
          })(),
        ),
    })
    await expect(fetch("/boats", { signal: first.signal })).rejects.toMatchObject({ name: "AbortError" })
    const reader = (await fetch("/arrivals", { signal: second.signal })).body.getReader()
    await reader.read()
    second.abort()
    await expect(reader.read()).rejects.toMatchObject({ name: "AbortError" })
    expect(left).toHaveBeenCalledTimes(2)
  })
})

describe("a factory", () => {
  it("gives a fresh value of the program's types", () => {
    mockBoat().crew.length = 0
    expect(mockBoat({ name: "Ada" })).toEqual({
      id: expect.any(BigInt),
      name: "Ada",
      launchedAt: expect.any(Date),
      crew: [expect.any(String)],
    })
    expect(mockBoatInput()).not.toHaveProperty("id")
  })

  it("takes the branch of a union that the overrides ask for", () => {
    expect(mockDrive({ kind: "Sail" })).toEqual({ kind: "Sail", area: expect.any(Number) })
    expect(mockDrive({ kind: "Motor" })).toEqual({ kind: "Motor", power: expect.any(Number) })
  })

  it("gives any other override as it is", () => {
    expect([mockFlag("red"), mockFlag("blue")]).toEqual(["red", "blue"])
  })

  it("names the schema for which there is no value", () => {
    expect(() => mockNothing()).toThrow("#/components/schemas/Nothing")
  })
})

it("compiles strictly, takes a server's handlers, and refuses wrong ones", async () => {
  const program = `
    import { createMock, mockBoat, mockDrive, type Implementation } from "./generated/mock.ts"
    import type { Implementation as Server } from "./server/generated.ts"
    import { createClient } from "./client/client.ts"
    declare const server: Server
    const some: Partial<Implementation> = {
      listBoats: ({ query }, respond) => respond.with200().body([mockBoat({ id: 1n, launchedAt: query.since ?? new Date() })]),
      getPhoto: (_, respond, request: Request) => respond.with200().body(new Blob([request.url])),
    }
    createMock(server)
    createClient({ fetch: createMock(some, { security: { basic: ({ credential }) => credential.username } }).fetch })
    mockDrive({ kind: "Motor", power: 1 })
    // @ts-expect-error
    mockBoat({ id: 1 })
    // @ts-expect-error
    createMock({ getBoat: (_, respond) => respond.with404() })
    // @ts-expect-error
    createMock({ sinkBoat: () => ({ status: 200 }) })`
  fs.writeFileSync(path.join(generated.dir, "program.ts"), program)
  const common = { cwd: generated.dir, input: fileURLToPath(HARBOR), edition: 2 }
  await generate({ ...common, output: "server", template: "typescript-express" })
  await generate({ ...common, output: "client", template: "typescript-fetch" })
  expect(await typecheck([generated.dir])).toEqual([])
})
