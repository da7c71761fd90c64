import { randomBytes } from "node:crypto"
import { once } from "node:events"
import { gzipSync } from "node:zlib"
import { fetchOf } from "@routewright/typescript-express-runtime/testing"
import { fetchOf as fetchOfHono } from "@routewright/typescript-hono-runtime/testing"
import compression from "compression"
import express from "express"
import { Hono } from "hono"
import { describe, expect, test, vi } from "vitest"
import { launch } from "../cli/project.ts"
import { generateFrom, generateServer, LOOPBACK, load, running, STACKS } from "../support/index.ts"

const description = new URL("api.yaml", import.meta.url)
const { createClient } = await load(
  await generateFrom(description, { template: "typescript-fetch" }),
  "generated/client.ts",
)

const bytes = randomBytes(1_500_000)
const streamOf = (...chunks) => ({ body: ReadableStream.from(chunks), duplex: "half" })
const post = (init) => ({ method: "POST", headers: { "content-type": "application/octet-stream" }, ...init })
const putJson = (body) => ({ method: "PUT", headers: { "content-type": "application/json" }, body })

describe.each(STACKS)("fetchOf on $framework", async (stack) => {
  const { fetchOf } = await import(`@routewright/typescript-${stack.framework}-runtime/testing`)
  const { createRouter, createApp, bootstrap } = (await generateServer(description, stack)).module
  const signals = []
  const implementation = {
    async getNote({ params, query }, respond) {
      signals.push(respond.signal)
      if (query.lang === "never") await once(respond.signal, "abort")
      const headers = { "set-cookie": ["a=1", "b=2"] }
      return params.id === 1 ? { status: 200, headers, body: { text: query.lang ?? "Hi" } } : { status: 404 }
    },
    putNote: ({ body }) => ({ status: 204, headers: { etag: `"${body.text}"` } }),
    echo: ({ body }) => ({ status: 200, body: body?.stream() ?? new Blob([]) }),
    addPhoto: ({ body }) => ({ status: 200, body: body.photo }),
    watchNotes: (_input, { signal }) => ({ status: 200, body: feed(signal) }),
    move: ({ query }) => ({ status: query.status, headers: { location: query.to } }),
  }
  async function* feed(signal) {
    signals.push(signal)
    yield { text: "first" }
    await once(signal, "abort")
  }
  const options = () => ({ router: createRouter(implementation, { limits: { body: 1000 } }), onError() {} })
  const fetchApp = fetchOf(createApp(options()))
  const { url } = running((await bootstrap({ ...options(), port: LOOPBACK })).server)
  const expectAbort = () => vi.waitFor(() => expect(signals.at(-1).aborted).toBe(true), 10_000)

  test.each([
    ["a query", "/notes/1?lang=%C3%A9#top", () => ({})],
    ["HEAD", "/notes/1", () => ({ method: "HEAD" })],
    ["an invalid request", "/notes/one", () => ({})],
    ["an unknown path", "/nowhere", () => ({})],
    ["a reply without a body", "/notes/1", () => putJson('{"text":"a"}')],
    ["a body past the limit", "/notes/1", () => putJson(JSON.stringify({ text: "a".repeat(50_000) }))],
    ["no body", "/echo", () => ({ method: "POST" })],
    ["many bytes", "/echo", () => post({ body: bytes })],
    ["a stream", "/echo", () => post(streamOf(bytes, bytes))],
    ["a redirect to GET", "/moved?status=303&to=/notes/1", () => post({ body: "a" })],
    ["a redirect with the body", "/moved?status=307&to=echo", () => post({ body: "a" })],
    ["a redirect by hand", "/moved?status=302&to=/notes/1", () => post({ redirect: "manual" })],
  ])("answers as the global fetch does over a port: %s", async (_title, path, init) => {
    async function outcomeOf(fetch) {
      const response = await fetch(url + path, init())
      const { status, redirected, headers } = response
      const body = Buffer.from(await response.arrayBuffer()).toString("base64")
      const named = ["content-type", "location", "etag"].map((name) => headers.get(name))
      return { status, url: response.url, redirected, named, cookies: headers.getSetCookie(), body }
    }
    expect(await outcomeOf(fetchApp)).toEqual(await outcomeOf(fetch))
  })

  test("serves the generated client, with uploads and streams", async () => {
    const client = createClient({ baseUrl: "https://api.test", fetch: fetchApp })
    expect(await client.getNote({ params: { id: 1 } })).toMatchObject({ status: 200, body: { text: "Hi" } })
    expect(signals.at(-1).aborted).toBe(false)
    const { body } = await client.addPhoto({ body: { photo: new File([bytes], "a.png") } })
    expect(bytes.equals(Buffer.from(await new Response(body).arrayBuffer()))).toBe(true)

    for await (const note of (await client.watchNotes()).body) {
      expect([note, signals.at(-1).aborted]).toEqual([{ text: "first" }, false])
      break
    }
    await expectAbort()
  })

  test("aborts a handler, and a body that has begun", async () => {
    const [early, late] = [new AbortController(), new AbortController()]
    signals.length = 0
    const pending = fetchApp("/notes/1?lang=never", { signal: early.signal })
    await vi.waitFor(() => expect(signals).toHaveLength(1), 10_000)
    early.abort(new Error("enough"))
    await expect(pending).rejects.toThrow("enough")
    await expectAbort()

    const text = (await fetchApp(new Request("http://localhost/feed", { signal: late.signal }))).text()
    late.abort()
    await expect(text).rejects.toMatchObject({ name: "AbortError" })
    await expectAbort()
  })

  test("refuses a body that never ends", async () => {
    const body = new ReadableStream({ pull: (it) => it.enqueue(Buffer.alloc(500, " ")) })
    const response = await fetchApp("/notes/1", { ...putJson(body), duplex: "half" })
    expect(await response.json()).toMatchObject({ status: 413 })
  })

  test.each([
    ["/moved?status=302&to=https://elsewhere.test/", {}, "outside it"],
    ["/moved?status=302&to=/notes/1", { redirect: "error" }, 'redirect is "error"'],
    ["/moved?status=307&to=%23again", {}, "more than 20"],
    ["/moved?status=307&to=/echo", streamOf(bytes), "cannot be sent again"],
  ])("rejects %s", (path, init, message) => expect(fetchApp(path, post(init))).rejects.toThrow(message))
})

test("an app of any origin sees a usual connection", async () => {
  const finished = vi.fn()
  const app = express()
    .use(compression({ threshold: 0 }))
    .post("/", express.text(), (req, res) => {
      res.on("finish", finished).setTimeout(60_000)
      res.json([req.ip, req.protocol, req.hostname, req.get("content-length"), req.body])
    })
    .get("/cut", (req) => req.socket.destroy())
  const init = { method: "POST", body: "héllo", headers: { "accept-encoding": "br" } }
  const response = await fetchOf(app)(new Request("https://shop.test/", init))
  expect(response.headers.get("content-encoding")).toBe("br")
  expect(await response.json()).toEqual(["127.0.0.1", "https", "shop.test", "6", "héllo"])
  expect(finished).toHaveBeenCalledOnce()
  await expect(fetchOf(app)("/cut")).rejects.toThrow("fetch failed")
})

test("Hono gets its bindings", async () => {
  const app = new Hono().get("/", (c) => c.body(gzipSync(c.env.NAME), 200, { "content-encoding": "gzip" }))
  expect(await (await fetchOfHono(app, { NAME: "Rex" })("/")).text()).toBe("Rex")
})

test("keeps the process alive while a test waits, and not for a stream that it ignores", async () => {
  const script = `import { fetchOf } from "@routewright/typescript-express-runtime/testing"
    import { buildRouter, createApp } from "@routewright/typescript-express-runtime/server"
    import { schemaLibrary } from "@routewright/typescript-express-runtime/zod"
    const responses = { 200: { content: { "text/event-stream": {} } } }
    const operations = { feed: { method: "GET", path: "/", contract: () => ({ responses }) } }
    async function* events() { yield "first"; await new Promise(() => {}) }
    const router = buildRouter({ schemaLibrary, operations }, { feed: () => ({ status: 200, body: events() }) })
    const fetch = fetchOf(createApp({ router }).get("/never", () => {}))
    const briefly = () => ({ signal: AbortSignal.timeout(200) })
    console.log((await fetch("/")).status)
    console.log(await fetch("/never", briefly()).catch((error) => error.name))
    console.log(await fetch("/", briefly()).then((it) => it.text()).catch((error) => error.name))`
  const { ended } = launch(process.execPath, ["--input-type=module", "-e", script], import.meta.dirname)
  expect(await ended).toEqual({ code: 0, stdout: "200\nTimeoutError\nTimeoutError\n", stderr: "" })
})
