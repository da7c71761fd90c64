import {
  type AnsweredError,
  type Api,
  type CheckedReply,
  settleBasePath,
  WebExchange,
  webBodyOf,
  withoutBody,
} from "@routewright/typescript-common-runtime/server"
import { makeBlobsReadable, withFormEncoded } from "./jsdom.ts"
import { MockServer } from "./mock-server.ts"
import type { Samples } from "./samples.ts"

export interface Mock {
  /** Answers as the API would, whatever the URL's origin. Nothing reaches the network. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>
}

export interface MockOptions<Security = object> {
  /** Checks credentials as a server would. A scheme without a handler takes any, and `"external"` needs none. */
  readonly security?: Partial<Security> | "external" | undefined
  /** Also serve under this path, such as `/api`. */
  readonly basePath?: string | undefined
  /** Called for every error of an operation, 4xx errors too. Without it, 5xx errors are logged. */
  readonly onError?: ((error: AnsweredError) => void) | undefined
}

/** What a generated `createMock` calls. */
export function buildMock(api: Api, samples: Samples, handlers?: object, options: MockOptions = {}): Mock {
  const { security, basePath, onError = logFault } = options
  const basePaths = [decodeURI(settleBasePath(basePath)), ...samples.basePaths]
  const server = new MockServer(
    api,
    { ...samples, basePaths },
    { handlers, security, onError: (it) => onError(it) },
  )
  makeBlobsReadable()

  return {
    async fetch(input, init) {
      const resource = typeof input === "string" ? new URL(input, pageUrl()) : input
      const request = new Request(resource, await withFormEncoded(init))
      request.signal.throwIfAborted()
      const exchange = new PageExchange(request, init)
      const answer = server.answer(exchange, request) ?? server.answerUnserved(exchange, request)
      const reply = await unlessAborted(answer, request.signal)
      return responseOf(request.method === "HEAD" ? withoutBody(reply) : reply, request, exchange, onError)
    },
  }
}

function logFault(error: AnsweredError): void {
  if ((error.status ?? 500) >= 500) console.error(error)
}

const page: { readonly location?: { href: string }; readonly document?: { cookie: string } } =
  Object(globalThis)

function pageUrl(): string {
  const href = page.location?.href
  return href?.startsWith("http") ? href : "http://localhost"
}

/**
 * Browsers remove `Cookie` from a `Request`, and add the page's cookies only when it goes to the network.
 * This restores both.
 */
class PageExchange extends WebExchange {
  readonly #init: RequestInit | undefined

  constructor(request: Request, init: RequestInit | undefined) {
    super(request)
    this.#init = init
  }

  override header(name: string): string | undefined {
    const sent = super.header(name)
    if (name !== "cookie" || sent !== undefined) return sent
    return new Headers(this.#init?.headers).get(name) || page.document?.cookie || undefined
  }
}

function unlessAborted<Value>(pending: Value | Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    signal.addEventListener("abort", () => reject(signal.reason))
    Promise.resolve(pending).then(resolve, reject)
  })
}

function responseOf(
  reply: CheckedReply,
  { url, signal }: Request,
  exchange: WebExchange,
  onError: (error: AnsweredError) => void,
): Response {
  const headers = [...reply.headers].flatMap(([name, lines]) =>
    [lines].flat().map((line): [string, string] => [name, line]),
  )
  const body = webBodyOf(reply, exchange, (error) => onError(error as AnsweredError))
  // An abort makes the reading of a body fail, as it does on a network.
  const abortable =
    body instanceof ReadableStream ? body.pipeThrough(new TransformStream(), { signal }) : body
  return Object.defineProperty(new Response(abortable, { status: reply.status, headers }), "url", {
    value: url,
  })
}
