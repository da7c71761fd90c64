import { once } from "node:events"
import Fastify from "fastify"
import { timeout } from "hono/timeout"
import { describe, expect, test, vi } from "vitest"
import { done, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"

const description = { paths: { "/slow": { get: { operationId: "slow", responses: done } } } }
const late = () => Object.assign(new Error("Too slow"), { status: 503 })

/** The options of an app that gives up on a handler after 20 ms. */
const withTimeout = {
  express: { middleware: [(_req, _res, next) => next(void setTimeout(() => next(late()), 20))] },
  koa: {
    middleware: [
      (_ctx, next) => Promise.race([next(), new Promise((_, reject) => setTimeout(reject, 20, late()))]),
    ],
  },
  fastify: { fastify: { handlerTimeout: 20 } },
  hono: { middleware: [timeout(20)] },
}
const hasHandlerTimeout = "handlerTimeout" in Fastify({ handlerTimeout: 1 }).initialConfig

describe.each(frameworks.filter(({ name }) => name !== "fastify" || hasHandlerTimeout))(
  "after a timeout on $name",
  (framework) => {
    const api = useApi(framework, description)
    const errorsAfter = async (finish) => {
      const onError = vi.fn()
      const app = await api.bootstrap({ router: api.router(), onError, ...withTimeout[framework.name] })
      let work: Promise<unknown> | undefined
      const handler = (respond, native) => {
        work = once(respond.signal, "abort").then(() => finish(respond, native))
        return work
      }
      expect((await app.send("/slow", {}, handler)).status).toBeOneOf([503, 504])
      await work.catch(() => {})
      // Express takes a turn of the event loop for each router that an error leaves.
      for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate)
      return onError.mock.calls.map(([error]) => error.status ?? error.statusCode)
    }
    const timeoutAlone = [expect.toBeOneOf([503, 504])]

    test("respond.signal aborts, and a late reply is no fault", async () => {
      expect(await errorsAfter((respond) => respond.with204())).toEqual(timeoutAlone)
    })

    test("nor is a handler that stops for the signal", async () => {
      expect(await errorsAfter((respond) => respond.signal.throwIfAborted())).toEqual(timeoutAlone)
    })

    test.runIf(framework.name === "fastify")("nor one that stops for request.signal", async () => {
      expect(await errorsAfter((_respond, request) => request.signal.throwIfAborted())).toEqual(timeoutAlone)
    })

    test.skipIf(framework.name === "koa")("a handler's own fault is still told", async () => {
      expect(await errorsAfter(() => Promise.reject(new Error()))).toEqual([...timeoutAlone, 500])
    })
  },
)
