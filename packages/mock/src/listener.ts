import type { IncomingMessage, RequestListener } from "node:http"
import type { Input } from "@routewright/core"
import {
  createDocsAnswers,
  createNodeAnswers,
  NodeExchange,
  pathOf,
  sendReply,
} from "@routewright/typescript-common-runtime/server"
import { type MockRequest, MockServer, reasonOf } from "@routewright/typescript-mock-runtime/server"
import type { ValuesOptions } from "@routewright/values"
import { apiOf, loadCodecs } from "./api.ts"
import { allowAnyOrigin, exposed } from "./cors.ts"
import { logWhenDone } from "./log.ts"
import { type LoadedMappings, mappingsOf } from "./mappings.ts"
import { ReferencePage } from "./page.ts"
import { samplesOf } from "./samples/samples.ts"

export interface MockOptions extends Omit<ValuesOptions, "side" | "mappingOf"> {
  /** By format or by a schema's name. A mapping may refuse a value, or admit a larger integer. */
  readonly typeMappings?: LoadedMappings | undefined
  /** Gets a line for each request. */
  readonly log?: ((line: string) => void) | undefined
  /** Gives the description as one document, for the reference page. There is no page without it. */
  readonly loadDocument?: (() => Promise<object | undefined>) | undefined
}

/** The mock on node:http, with CORS, a log and the reference page. */
export async function createMock(input: Input, options: MockOptions = {}): Promise<RequestListener> {
  const { log, loadDocument, typeMappings = {}, ...ruleOptions } = options
  const codecOf = await loadCodecs(input)
  const samples = samplesOf(input, {
    ...ruleOptions,
    codecOf,
    keyOf: (it) => String(input.operations.indexOf(it)),
  })
  const reasons = new WeakMap<MockRequest, string>()
  const mappingOf = await mappingsOf(input, typeMappings)
  const server = new MockServer(apiOf(input, { ...ruleOptions, mappingOf }, codecOf), samples, {
    onError: (error, request) => reasons.set(request, reasonOf(error)),
  })
  const page = loadDocument && new ReferencePage(loadDocument)
  const docs = createDocsAnswers({ docs: page?.options })
  const answers = createNodeAnswers({})

  return async (req, res) => {
    const request = requestOf(req)
    if (log) logWhenDone(req, res, log, () => reasons.get(request))
    // The description may change under a running mock, and a made-up ETag would not change with it.
    res.setHeader("cache-control", "no-store")
    res.setHeader("vary", "Origin, Accept, Prefer")
    if (allowAnyOrigin(req, res)) return
    const fail = (error: unknown) => answers.sendError(error, req, res)
    try {
      await page?.prepareFor(req)
      const exchange = new NodeExchange(req, res, [request])
      const reply =
        server.answer(exchange, request) ??
        docs?.(exchange.method, pathOf(exchange.target)) ??
        server.answerUnserved(exchange, request)
      sendReply(res, exposed(await reply, req, res), fail)
    } catch (error) {
      fail(error)
    }
  }
}

/** The URL's origin comes from `Host`, so that it is right behind a container's port mapping too. */
function requestOf({ url = "", headers, socket }: IncomingMessage): MockRequest {
  const address = socket.localFamily === "IPv6" ? `[${socket.localAddress}]` : socket.localAddress
  const origins = [headers.host, `${address}:${socket.localPort}`].map((host = "") => `http://${host}`)
  const { origin } = new URL(origins.find((it) => URL.canParse(it)) ?? "http://localhost")
  const target = url.replace(/^[a-z]+:\/\/[^/?]*/i, "").replace(/^(?!\/)/, "/")
  return { url: origin + target, headers: { get: (name) => headers[name]?.toString() ?? null } }
}
