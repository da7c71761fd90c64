// The usual request takes shorter ways than the rest. It must not be told apart by anything but its speed.
import { once } from "node:events"
import { connect } from "node:net"
import { describe, expect, test } from "vitest"
import { integer, json, object, ok, post, replying, string, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"

const note = object({ id: integer, text: string, pin: { ...string, writeOnly: true } }, ["id"])
const responses = ok(json(note))
const description = {
  paths: {
    "/": { get: { responses }, post: { requestBody: { required: true, content: json(note) }, responses } },
  },
}

describe.each(frameworks)("usual requests on $name", (framework) => {
  const api = useApi(framework, description, { etag: true })

  /** Resolves to the statuses and bodies that answer these writes on one connection. */
  async function answersTo(origin, ...writes) {
    const socket = connect(Number(new URL(origin).port), "127.0.0.1").setNoDelay()
    const received = socket.toArray()
    for (const text of writes) {
      socket.write(text)
      await new Promise((resolve) => setTimeout(resolve, 20))
    }
    return Buffer.concat(await received)
      .toString()
      .match(/(?<=HTTP\/1\.1 )\d+|\{"id":\d+\}/g)
  }
  const head = (body, connection = "close") =>
    `POST / HTTP/1.1\r\nhost: a\r\nconnection: ${connection}\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n`
  const echoing = (options) =>
    api.bootstrap({
      router: api.generated.createRouter({ get() {}, post: ({ body }) => ({ status: 200, body }) }, options),
    })

  test.each([
    ['{"id":1}', ["200", '{"id":1}']],
    ['{"id":"1"}', ["400"]],
  ])("%j is read alike with its headers, after them and in two pieces", async (body, expected) => {
    const { origin } = await echoing({ limits: { body: body.length } })
    const cuts = [[head(body) + body], [head(body), body], [head(body) + body.slice(0, 3), body.slice(3)]]
    for (const writes of cuts) expect(await answersTo(origin, ...writes)).toEqual(expected)
  })

  test("a body that is already there is held to the limit", async () => {
    const { origin } = await echoing({ limits: { body: 7 } })
    expect(await answersTo(origin, `${head('{"id":1}')}{"id":1}`)).toEqual(["413"])
  })

  test("requests in one packet each get their own body", async () => {
    const bodies = ['{"id":1}', '{"id":22}', '{"id":333}']
    const packet = bodies.map((it, index) => head(it, index < 2 ? "keep-alive" : "close") + it).join("")
    expect(await answersTo((await echoing()).origin, packet)).toEqual(bodies.flatMap((it) => ["200", it]))
  })

  test("a request whose body came at once still ends and closes", async () => {
    const { server, origin } = await echoing()
    const events = once(server, "request").then(([req]) =>
      Promise.all([once(req, "end"), once(req, "close")]),
    )
    expect(await answersTo(origin, `${head('{"id":1}')}{"id":1}`)).toEqual(["200", '{"id":1}'])
    await events
  })

  test.each(["a", "é", "€", "😀"])("a short and a long reply of %s arrive in UTF-8", async (character) => {
    for (const text of [character, `${"a".repeat(100_000)}${character}`]) {
      const answer = await api.send("/", {}, replying({ id: 1, text }))
      expect(JSON.parse(answer.text)).toEqual({ id: 1, text })
    }
  })

  test("what a wrapper of res.end adds to a reply in ASCII arrives in UTF-8", async () => {
    const { server, origin } = await echoing()
    server.prependListener("request", (_req, res) => {
      // Fastify 5.6 sends with `write`.
      for (const name of ["write", "end"]) {
        const send = res[name]
        res[name] = (data, ...rest) => send.call(res, data && String(data).replace("EUR", "€"), ...rest)
      }
    })
    const answer = await fetch(origin, post("application/json", '{"id":1,"text":"EUR"}'))
    expect(await answer.json()).toEqual({ id: 1, text: "€" })
  })

  test("a later reply is judged as the first was, and has none of its headers", async () => {
    const create = (...reply) => api.send("/", post("application/json", '{"id":1}'), replying(...reply))
    const read = (id, init) => api.send("/", init, replying({ id }))
    for (let round = 0; round < 2; round++) {
      expect((await create({ id: 1, pin: "7", other: 1 })).text).toBe('{"id":1}')
      expect((await create({ id: 1 }, { "x-a": "1" })).headers["x-a"]).toBe("1")
      for (const body of [{ id: "1" }, undefined, null, new Blob(["{}"])])
        expect((await create(body)).status).toBe(500)

      const { etag } = (await read(1)).headers
      expect((await read(1, { headers: { "if-none-match": etag } })).status).toBe(304)
      expect((await read(1, { method: "HEAD" })).headers["content-length"]).toBe("8")
      const { headers, text } = await read(22)
      expect([headers["content-type"], headers.etag === etag, text]).toEqual([
        "application/json",
        false,
        '{"id":22}',
      ])
      expect(Object.keys((await create({ id: 1 })).headers)).not.toContain("x-a")
    }
  })
})
