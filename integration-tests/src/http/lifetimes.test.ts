import { AsyncLocalStorage } from "node:async_hooks"
import { EventEmitter, on, once } from "node:events"
import http2 from "node:http2"
import { connect } from "node:net"
import { setTimeout as sleep } from "node:timers/promises"
import { PassThrough } from "readable-stream"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { LOOPBACK } from "../support/index.ts"
import { binary, done, ok, replying, string, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"

const bytes = { "application/octet-stream": { schema: binary } }
const paths = {
  "/wait": { get: { responses: done } },
  "/file": { get: { responses: ok(bytes) }, put: { requestBody: { content: bytes }, responses: done } },
  "/events": { get: { responses: ok({ "text/event-stream": {} }) } },
  "/lines": { get: { responses: ok({ "application/jsonl": { itemSchema: string } }) } },
}

/** A promise with its `resolve`. */
function gate() {
  let open = (_value?) => {}
  return Object.assign(
    new Promise((resolve) => {
      open = resolve
    }),
    { open },
  )
}

/** A handler whose stream has one item, and then waits on the signal as a subscription would. */
const subscribing = (respond) =>
  respond.with200().body(
    (async function* () {
      yield "first"
      yield* on(new EventEmitter(), "never", { signal: respond.signal })
    })(),
  )

const textOf = async (reader) => Buffer.from((await reader.read()).value).toString()

describe.each(frameworks)("the life of a request on $name", (framework) => {
  const api = useApi(framework, { paths })
  const start = (options) => api.bootstrap({ router: api.router(options) })

  test("the signal aborts when the client leaves, and stopping for it is no fault", async () => {
    const [client, entered] = [new AbortController(), gate()]
    const waiting = api.open("/wait", { signal: client.signal }, ({ signal }) => {
      entered.open(signal)
      return sleep(60_000, undefined, { signal })
    })
    const signal = await entered
    expect(signal.aborted).toBe(false)
    client.abort()
    await expect(waiting).rejects.toThrow("aborted")
    await vi.waitFor(() => expect(api.seen().error.status).toBe(499))
    expect(api.log).not.toHaveBeenCalled()
  })

  test("the signal does not abort for a complete response, nor when the server closes later", async () => {
    const app = await start()
    let signal: AbortSignal | undefined
    await app.send("/wait", {}, (respond) => {
      signal = respond.signal
      return respond.with204()
    })
    await app.close()
    expect(signal.aborted).toBe(false)
  })

  test("a handler keeps the asynchronous context of its request, also after a body", async () => {
    const storage = new AsyncLocalStorage()
    const listener = await framework.bareApp(api.router())
    const app = await api.listen((req, res) => storage.run("mine", listener, req, res))
    const stores = []
    await app.send("/file", { method: "PUT", body: new Blob(["a"]) }, (respond) => {
      stores.push(storage.getStore())
      return respond.with204()
    })
    expect(stores).toEqual(["mine"])
  })

  test("a quiet event stream gets comments, but not inside an event", async () => {
    const source = new PassThrough()
    const response = await (await start({ keepAlive: 5 })).open("/events", {}, replying(source))
    const reader = response.body.getReader()
    let text = (await textOf(reader)) + (await textOf(reader))
    source.write("data: a")
    await sleep(40)
    source.end("b\n\n")
    reader.releaseLock()
    for await (const chunk of response.body) text += Buffer.from(chunk)
    expect(text).toMatch(/^(: keep-alive\n\n){2,}data: ab\n\n(: keep-alive\n\n)*$/)
  })

  test("an event stream keeps the Cache-Control of middleware", async () => {
    const middleware = [framework.middleware(async (_req, res) => res.setHeader("cache-control", "no-store"))]
    const seen = await (await start({ middleware })).send("/events", {}, replying([]))
    expect(seen.headers["cache-control"]).toBe("no-store")
  })

  test.each([
    ["HEAD", { method: "HEAD" }],
    ["a 304", { headers: { "if-none-match": '"1"' } }],
    ["a disconnect", {}],
  ])("a stream of readable-stream is destroyed after %s, and may then fail", async (_, init) => {
    const source = new PassThrough()
    source.write("a")
    await (await api.open("/file", init, replying(source, { etag: '"1"' }))).body?.cancel()
    await vi.waitFor(() => expect(source.destroyed).toBe(true))
    source.emit("error", new Error("too late"))
    expect(api.log).not.toHaveBeenCalled()
  })

  test("the streams of pipelined requests are released with their connection", async () => {
    const sources = []
    await api.send("/wait")
    api.seen().handler = (respond) => respond.with200().body(sources[sources.push(new PassThrough()) - 1])
    const socket = connect(api.address.port, LOOPBACK.host)
    socket.write("GET /events HTTP/1.1\r\nHost: test\r\n\r\n".repeat(2))
    await vi.waitFor(() => expect(sources).toHaveLength(2))
    socket.destroy()
    await vi.waitFor(() => expect(sources.map((it) => it.destroyed)).toEqual([true, true]))
  })

  describe("close", () => {
    const PATIENT = { timeout: 600_000 }

    test("stops accepting, and lets a request finish", async () => {
      const [app, entered, allowed] = [await start(), gate(), gate()]
      const slow = app.send("/wait", {}, async (respond) => {
        entered.open(respond.signal)
        await allowed
        return respond.with204()
      })
      const signal = await entered
      const closed = app.close(PATIENT)
      await vi.waitFor(() => expect([app.server.listening, signal.aborted]).toEqual([false, true]))
      allowed.open()
      expect(await slow).toMatchObject({ status: 204, headers: { connection: "close" } })
      await Promise.all([closed, app.close()])
    })

    test("lets a slow client read a reply that is written already", async () => {
      const app = await start()
      const response = await app.open("/file", {}, replying(Buffer.alloc(30_000_000)))
      const closed = app.close(PATIENT)
      expect((await response.arrayBuffer()).byteLength).toBe(30_000_000)
      await closed
    })

    test.each([
      ["watches the signal", subscribing, "data: first\n\n"],
      ["knows nothing of it", (respond) => respond.with200().body(new PassThrough()), ""],
      [
        "says goodbye",
        (respond) =>
          respond.with200().body(
            (async function* () {
              await once(respond.signal, "abort")
              yield "bye"
            })(),
          ),
        "data: bye\n\n",
      ],
    ])("ends cleanly an event stream that %s", async (_, handler, text) => {
      const app = await start()
      const response = await app.open("/events", {}, handler)
      await app.close(PATIENT)
      expect(await response.text()).toBe(text)
      expect(api.log).not.toHaveBeenCalled()
    })

    test.each([
      ["stops for the signal", subscribing, PATIENT],
      ["outlasts the timeout", (respond) => respond.with200().body(new PassThrough()), { timeout: 10 }],
    ])("cuts any other stream that %s, so that it cannot pass for complete", async (_, handler, options) => {
      const app = await start()
      const response = await app.open("/lines", {}, handler)
      await app.close(options)
      await expect(response.text()).rejects.toThrow("terminated")
    })
  })

  describe.runIf(framework.servesHttp2)("over HTTP/2", () => {
    async function request(headers, handler) {
      const onError = vi.fn()
      const app = framework.runtime.createApp({ router: api.router(), onError })
      const server = http2.createServer(await framework.listenerOf(app)).listen(LOOPBACK)
      await once(server, "listening")
      const session = http2.connect(`http://${LOOPBACK.host}:${server.address().port}`)
      onTestFinished(() => void [session.destroy(), server.close()])
      await api.send("/wait")
      Object.assign(api.seen(), { handler, operation: undefined })
      const client = new AbortController()
      const stream = session.request(headers, { signal: client.signal }).on("error", () => {})
      return { server, stream, onError, leave: () => client.abort() }
    }

    test("a whole body arrives", async () => {
      const { stream } = await request({ ":method": "PUT", ":path": "/file" })
      stream.end("whole")
      await once(stream, "response")
      expect(await api.seen().input.body.text()).toBe("whole")
    })

    test("a body that is cut off never reaches the handler", async () => {
      const { server, stream, onError } = await request({ ":method": "PUT", ":path": "/file" })
      stream.write("half")
      await once(server, "request")
      stream.session.destroy()
      await vi.waitFor(() => expect(onError.mock.calls[0][0].message).toContain("ended before"))
      expect(api.seen().operation).toBeUndefined()
    })

    test("a stream is released when the client has left before the reply", async () => {
      const [source, entered] = [new PassThrough(), gate()]
      const { leave } = await request({ ":path": "/events" }, async (respond) => {
        entered.open()
        await once(respond.signal, "abort")
        return respond.with200().body(source)
      })
      await entered
      leave()
      await vi.waitFor(() => expect(source.destroyed).toBe(true))
    })

    test("a live stream arrives", async () => {
      const { stream } = await request({ ":path": "/events" }, replying(["a"]))
      expect((await stream.toArray()).join("")).toBe("data: a\n\n")
    })
  })
})
