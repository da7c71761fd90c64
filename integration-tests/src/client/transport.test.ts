import { once } from "node:events"
import { gzipSync } from "node:zlib"
import { clientCredentials } from "@routewright/typescript-fetch-runtime/client"
import { TokenError } from "@routewright/typescript-fetch-runtime/errors"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { comparable } from "./body-cases.ts"
import { type Answer, answer, clientsOf, recorder } from "./transport.ts"

const home = await recorder()
const away = await recorder()
const create = await clientsOf(home.url, { enableRuntimeResponseValidation: true })

const EVENTS = { "content-type": "text/event-stream" }
const LINES = { "content-type": "application/jsonl" }
const hangUp: Answer = (res) => res.destroy()

describe("limits", () => {
  const limited = create({ limits: { body: 100, item: 20 } })
  const itemsOf = async (call) => comparable((await call).body)

  test.each([
    ["getThing", "application/json"],
    ["getFile", "text/plain"],
    ["getUndescribed", "application/json"],
  ])("a body of %s as %s counts after decompression", async (method, type) => {
    const sized = (size: number) =>
      answer(200, { "content-type": type, "content-encoding": "gzip" }, gzipSync("1".repeat(size)))
    home.answers.push(sized(100), sized(101), sized(101))
    expect((await limited[method]()).status).toBe(200)
    await expect(limited[method]()).rejects.toThrow("body must be at most 100 bytes (limits.body)")
    expect((await limited[method]({}, { limits: { body: 101 } })).status).toBe(200)
  })

  test("a Blob is not parsed, and a stream may have any number of items", async () => {
    home.answers.push(answer(200, { "content-type": "application/pdf" }, "x".repeat(500)))
    expect((await limited.getFile()).body.size).toBe(500)
    home.answers.push(answer(200, EVENTS, `${": alive\r\n".repeat(50)}${"data: abc\r\n\r\n".repeat(50)}`))
    expect(await itemsOf(limited.getEvents())).toHaveLength(50)
  })

  test.each([
    [LINES, `1\n"${"é".repeat(10)}"\n`],
    [EVENTS, `data: 1\n\n${"data: a\r\n".repeat(4)}\n`],
  ])("an item of %j that is too large comes after those before it", async (headers, body) => {
    home.answers.push(answer(200, headers, body))
    const items = (await limited.getEvents()).body[Symbol.asyncIterator]()
    expect((await items.next()).done).toBe(false)
    await expect(items.next()).rejects.toThrow("body.1 must be at most 20 bytes (limits.item)")
  })

  test("a line that never ends is cut off by default, and its connection closed", async () => {
    let closed: Promise<unknown> | undefined
    home.answers.push((res) => {
      closed = once(res, "close")
      res
        .writeHead(200, { ...LINES, "content-encoding": "gzip" })
        .write(gzipSync(Buffer.alloc(40 * 2 ** 20, "a")))
    })
    await expect(itemsOf(create().getEvents())).rejects.toThrow("(limits.item)")
    await closed
  })

  test("one that is not a number is refused", async () => {
    await expect(create({ limits: { body: "1mb" } }).getThing()).rejects.toThrow(
      "limits.body must be a number",
    )
  })
})

test("frames without data do not end a validating stream, and an id holds", async () => {
  home.answers.push(answer(200, EVENTS, "retry: 3000\n\nid: 7\n\ndata: a\n\nevent: ping\n\ndata: b\n\n"))
  expect(await comparable((await create().getEvents()).body)).toEqual([
    { id: "7", data: "a" },
    { id: "7", data: "b" },
  ])
})

describe("a redirect", () => {
  const input = { headers: { "x-api-key": "k", range: "bytes=1-" }, cookies: { session: "s" } }
  const middleware = [
    (request, next) => next({ ...request, headers: new Headers([...request.headers, ["x-added", "m"]]) }),
  ]
  const client = create({ headers: { "x-default": "d", authorization: "Bearer t" }, middleware })
  const PRIVATE = ["x-api-key", "x-default", "x-added", "x-call", "cookie", "authorization"]
  const privateIn = ({ headers }) => PRIVATE.filter((name) => name in headers)

  test.each([undefined, "follow"])(
    "with redirect: %s keeps the caller's headers within their origin",
    async (redirect) => {
      home.answers.push(answer(302, { location: "/moved" }), answer(307, { location: `${away.url}/far` }))
      away.answers.push(answer(301, { location: `${home.url}/back` }))
      expect((await client.getThing(input, { headers: { "x-call": "c" }, redirect })).status).toBe(200)
      expect(home.seen.map(privateIn)).toEqual([PRIVATE, PRIVATE, []])
      expect(away.seen.map(privateIn)).toEqual([[]])
      expect(away.seen[0].headers.range).toBe("bytes=1-")
    },
  )

  test.each([
    ["postThing", 302, "GET", ""],
    ["putThing", 302, "PUT", "1"],
    ["putThing", 303, "GET", ""],
    ["postThing", 308, "POST", "1"],
  ])("of %s with %i goes on as %s", async (operation, status, method, body) => {
    home.answers.push(answer(status, { location: "/moved" }))
    await client[operation]({ ...input, body: 1 })
    expect(home.seen[1]).toMatchObject({ url: "/moved", method, body })
    expect("content-type" in home.seen[1].headers).toBe(body !== "")
  })

  test("that never ends is a network failure", async () => {
    home.answers.push(...Array(30).fill(answer(302, { location: "/again" })))
    await expect(client.getThing(input)).rejects.toMatchObject({ kind: "network" })
    expect(home.seen).toHaveLength(21)
  })
})

describe("middleware", () => {
  test("runs once around a call, the client's outside the call's", async () => {
    const log: string[] = []
    const logging = (name: string) => async (request, next) => {
      request.headers.append("x-trail", name)
      const response = await next()
      log.push(`${name} ${request.operationId} ${request.url.pathname} ${response.status}`)
      return response
    }
    home.answers.push(answer(503))
    await create({ middleware: [logging("a"), logging("b")], retry: { delay: 0 } }).getThing(
      {},
      { middleware: [logging("c")] },
    )
    expect(home.seen.map((it) => it.headers["x-trail"])).toEqual(["a, b, c", "a, b, c"])
    expect(log).toEqual(["c", "b", "a"].map((name) => `${name} getThing /thing 200`))
  })

  test("may answer itself, and its own error is passed on", async () => {
    expect((await create({ middleware: [() => Response.json([1])] }).getThing()).body).toEqual([1])
    const failure = new Error("mine")
    await expect(create({ middleware: [() => Promise.reject(failure)] }).getThing()).rejects.toBe(failure)
    await expect(create({ middleware: [() => {}] }).getThing()).rejects.toThrow("must return a Response")
    await expect(
      create({ middleware: [() => new Promise(() => {})], timeout: 10 }).getThing(),
    ).rejects.toMatchObject({ kind: "timeout" })
    expect(home.seen).toEqual([])
  })
})

describe("retries", () => {
  const quick = { delay: 0 }

  test.each([
    ["are off by default", "getThing", undefined, [answer(503)], 1, 503],
    ["follow a status or a failed connection", "putThing", quick, [answer(429), hangUp], 3, 200],
    ["end with the last answer", "getThing", quick, [answer(503), answer(503), answer(502)], 3, 502],
    ["leave other statuses alone", "getThing", true, [answer(404)], 1, 404],
    ["leave POST alone", "postThing", true, [answer(503)], 1, 503],
    ["take the methods given", "postThing", { ...quick, methods: ["post"] }, [answer(503)], 2, 200],
    ["do not wait beyond maxDelay", "getThing", true, [answer(429, { "retry-after": "31" })], 1, 429],
  ])("%s", async (_, operation, retry, answers, count, status) => {
    home.answers.push(...answers)
    expect((await create({ retry })[operation]({ body: 1 })).status).toBe(status)
    expect(home.seen.map((it) => it.body)).toEqual(Array(count).fill(operation === "getThing" ? "" : "1"))
  })

  test("back off, and wait as long as Retry-After says", async () => {
    vi.useFakeTimers({ now: 0, toFake: ["setTimeout", "clearTimeout", "Date"] })
    vi.spyOn(Math, "random").mockReturnValue(1)
    onTestFinished(() => void vi.useRealTimers().restoreAllMocks())
    const byDate = { date: "Sun, 01 Jan 2040 00:00:00 GMT", "retry-after": "Sun, 01 Jan 2040 00:00:05 GMT" }
    const times: number[] = []
    const fetch = async () =>
      new Response(null, {
        status: 503,
        headers: [{}, {}, { "retry-after": "2" }, byDate][times.push(Date.now()) - 1],
      })
    const call = create({ fetch, retry: { attempts: 5, delay: 100 } }).getThing()
    await vi.runAllTimersAsync()
    await call
    expect(times).toEqual([0, 100, 300, 2300, 7300])
  })

  test("begin no wait that would outlast the timeout, and end with the signal", async () => {
    const later = answer(503, { "retry-after": "20" })
    home.answers.push(later, later)
    expect((await create({ retry: true, timeout: 10_000 }).getThing()).status).toBe(503)
    const controller = new AbortController()
    const fetchThenAbort = (url, init) =>
      fetch(url, init).finally(() => setTimeout(() => controller.abort("enough")))
    await expect(
      create({ retry: true, fetch: fetchThenAbort }).getThing({}, { signal: controller.signal }),
    ).rejects.toBe("enough")
  })
})

describe("clientCredentials", () => {
  const token = (name: string, expires_in?: number) =>
    answer(200, {}, JSON.stringify({ access_token: name, token_type: "Bearer", expires_in }))
  const withOAuth = (options = {}) =>
    create({
      security: { oauth: clientCredentials({ clientId: "a:b", clientSecret: "s3cr3t é", ...options }) },
    })
  const trail = () =>
    home.seen.map(({ url, headers }) => (url === "/token" ? "token" : headers.authorization))

  test("asks the description's token URL once for concurrent calls, and again for other scopes", async () => {
    const client = withOAuth()
    home.answers.push(token("one", 3600))
    await Promise.all([client.read(), client.read()])
    await client.read()
    home.answers.push(token("two", 3600))
    await client.write()
    expect(trail()).toEqual(["token", "Bearer one", "Bearer one", "Bearer one", "token", "Bearer two"])
    expect(home.seen[4]).toMatchObject({
      body: "grant_type=client_credentials&scope=read%20write",
      headers: { authorization: `Basic ${btoa("a%3Ab:s3cr3t%20%C3%A9")}` },
    })
  })

  test("renews a token shortly before it expires, and after a 401", async () => {
    vi.useFakeTimers({ now: 0, toFake: ["Date"] })
    onTestFinished(() => void vi.useRealTimers())
    const client = withOAuth()
    home.answers.push(token("one", 3600), answer(200), answer(200), token("two"), answer(401), token("three"))
    for (const seconds of [0, 3500, 3590, 3590]) {
      vi.setSystemTime(seconds * 1000)
      await client.read()
    }
    expect(trail()).toEqual([
      "token",
      "Bearer one",
      "Bearer one",
      "token",
      "Bearer two",
      "token",
      "Bearer three",
    ])
  })

  test("can send its secret in the form, to a URL and with scopes of its own", async () => {
    away.answers.push(token("one"))
    await withOAuth({
      tokenUrl: away.url,
      authentication: "body",
      scopes: [],
      parameters: { audience: "api" },
    }).read()
    expect(away.seen[0].headers.authorization).toBeUndefined()
    expect(away.seen[0].body).toBe(
      "grant_type=client_credentials&client_id=a%3Ab&client_secret=s3cr3t%20%C3%A9&audience=api",
    )
  })

  test.each([
    [
      answer(401, {}, '{"error":"invalid_client","error_description":"s3cr3t"}'),
      "status 401 (invalid_client)",
    ],
    [answer(307, { location: away.url }), "status 307"],
    [answer(200, {}, "<p>"), "holds no bearer token"],
    [hangUp, "did not answer"],
  ])("does not keep failure %#", async (failure, reason) => {
    const client = withOAuth()
    home.answers.push(failure, token("one"))
    const error = await client.read().catch((it) => it)
    expect(error).toBeInstanceOf(TokenError)
    expect(error.message).toContain(reason)
    await client.read()
    expect([trail(), away.seen]).toEqual([["token", "token", "Bearer one"], []])
  })

  test("outlives a caller that gives up", async () => {
    const client = withOAuth()
    const controller = new AbortController()
    home.answers.push((res, seen) => {
      controller.abort("enough")
      token("one")(res, seen)
    })
    const calls = await Promise.allSettled([client.read({}, { signal: controller.signal }), client.read()])
    expect(calls).toMatchObject([{ reason: "enough" }, { value: { status: 200 } }])
  })
})
