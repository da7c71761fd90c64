import { once } from "node:events"
import { connect } from "node:net"
import { setTimeout } from "node:timers/promises"
import { describe, expect, test, vi } from "vitest"
import { done, json, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"

const description = { paths: { "/notes": { post: { requestBody: { content: json({}) }, responses: done } } } }

describe.each(frameworks)("on $name", (framework) => {
  const api = useApi(framework, description, { limits: { body: 1000 } })
  const { answerProblems, createApp, serveDocs } = framework.runtime

  test("serveDocs has the reference page in an app of one's own", async () => {
    const docs = serveDocs({ description: { openapi: "3.1.0" }, basePath: "/v1" })
    const app = await api.listen(
      framework.name === "fastify" ? framework.app([], docs) : framework.app([docs], api.router()),
    )
    expect((await app.send("/docs")).text).toContain('"./docs/start.js"')
    expect((await app.send("/docs/")).text).toContain('"./start.js"')
    expect((await app.send("/docs/start.js")).text).toContain("../v1")
    expect((await app.send("/docs/openapi.json")).json).toEqual({ openapi: "3.1.0" })
    expect((await app.send("/docs/other")).status).toBe(418)
  })

  test("an option in the wrong place is warned of once, with its right place", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
    // Keys of its own for each framework, since a warning comes once in a process.
    const index = frameworks.indexOf(framework)
    const ofRouter = ["limits", "etag", "uploads", "security"][index]
    const ofApp = ["basePath", "cors", "docs", "notFoundHandler"][index]
    for (const _ of [1, 2]) {
      createApp({ router: api.router({ [ofApp]: {} }), [ofRouter]: {}, keepAlive: undefined })
      answerProblems({ [framework.name]: 1 })
    }
    await api.bootstrap({ router: api.router(), basePath: "/v1", onError() {} })
    expect(warn.mock.calls.flat()).toEqual([
      `Routewright: createRouter ignores the option \`${ofApp}\`. Pass it to createApp or bootstrap.`,
      `Routewright: createApp ignores the option \`${ofRouter}\`. Pass it to createRouter.`,
      `Routewright: answerProblems ignores the option \`${framework.name}\`. Its options are formatError, onError.`,
    ])
    warn.mockRestore()
  })

  test.concurrent.each(["declared", "chunked"])(
    "a slow client can finish a refused upload, %s, and use the connection again",
    async (framing) => {
      const piece = " ".repeat(500_000)
      const isChunked = framing === "chunked"
      const framed = isChunked ? `${piece.length.toString(16)}\r\n${piece}\r\n` : piece
      const length = isChunked ? "transfer-encoding: chunked" : `content-length: ${2 * piece.length}`
      const socket = connect(Number(new URL(api.origin).port), "127.0.0.1").setEncoding("latin1")
      socket.write(
        `POST /notes HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\n${length}\r\n\r\n${framed}`,
      )
      await once(socket, "readable")
      await setTimeout(700)
      socket.write(
        `${framed}${isChunked ? "0\r\n\r\n" : ""}GET /none HTTP/1.1\r\nhost: a\r\nconnection: close\r\n\r\n`,
      )
      expect((await socket.toArray()).join("").match(/(?<=HTTP\/1\.1 )\d+/g)).toEqual(["413", "404"])
    },
  )
})
