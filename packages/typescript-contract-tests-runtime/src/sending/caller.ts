import {
  formatCurl,
  isSequence,
  mediaKindOf,
  parseExact,
  printable,
} from "@routewright/typescript-common-runtime/wire"
import {
  type Api,
  buildClient,
  type Operation,
  type Result,
} from "@routewright/typescript-fetch-runtime/client"
import type { Request } from "../cases.ts"
import type { Fetch, Service } from "../setup.ts"
import type { Credentials, Security } from "./credentials.ts"

/** One request, and what came of it. */
export interface RoundTrip {
  readonly operation: string
  readonly request: Request
  readonly url: string | undefined
  readonly response: Response | undefined
  /** The answer's body, unless it is a stream. */
  readonly text: string
  /** Set where the status is declared and the answer fits its schemas. A stream's body is its first items. */
  readonly result: Result<number, unknown> | undefined
  /** The result's body before any schema has dropped or converted a part of it. */
  readonly bodyAsSent: unknown
  /** Why there is no result. */
  readonly error: unknown
}

interface CallOptions {
  readonly fetch: Fetch
  readonly security?: Security
  readonly signal?: AbortSignal
  readonly withoutSchemas?: boolean
}

const DEFAULT_TIMEOUT = 10_000
const STREAMED_ITEMS = 3
/** Milliseconds. A stream may stay quiet for good. */
const STREAM_WAIT = 500
const LONGEST_EXCERPT = 500

/** Sends requests as the generated client does, and reads the answers by their schemas. */
export class Caller {
  readonly #api: Api
  readonly #service: Service
  readonly #credentials: Credentials

  constructor(api: Api, service: Service, credentials: Credentials) {
    this.#api = api
    this.#service = service
    this.#credentials = credentials
  }

  describe(operation: string): Operation {
    return this.#api.operations[operation] as Operation
  }

  async call(operation: string, request: Request, security: Security): Promise<RoundTrip> {
    const leaving = new AbortController()
    let [url, response, copy, text]: [string?, Response?, Response?, string?] = []
    const send: Fetch = async (to, init) => {
      url = to
      this.#credentials.keepSecret(new Headers(init.headers).get("authorization")?.replace(/^\S+ +/, ""))
      response = await (this.#service.fetch ?? fetch)(to, init)
      const kind = mediaKindOf(response.headers.get("content-type") ?? "")
      if (kind !== "json") copy = response.clone()
      if (!isSequence(kind)) text = await response.clone().text()
      return response
    }
    const read = async () => {
      const options = { fetch: send, security, signal: leaving.signal }
      const result = await withFirstItems(await this.#send(operation, request, options))
      if (typeof result.body !== "object" || result.body instanceof Blob)
        return { result, bodyAsSent: result.body }
      return {
        result,
        bodyAsSent: copy ? await this.#reread(operation, request, copy) : parseExact(text ?? ""),
      }
    }
    const outcome = await read().then(
      (it) => ({ ...it, error: undefined }),
      (error: unknown) => ({ result: undefined, bodyAsSent: undefined, error }),
    )
    leaving.abort()
    return { operation, request, url, response, text: text ?? "", ...outcome }
  }

  /** The request without credentials, for a shell. */
  async curl(operation: string, request: Request): Promise<string> {
    let line = "(the request cannot be shown)"
    const record: Fetch = async (url, { method = "GET", headers, body }) => {
      const content = body ? { text: await new Response(body).text() } : undefined
      line = formatCurl({ method, url, headers: new Headers(headers), body: content }, "line")
      throw new Error("It is only written.")
    }
    await this.#send(operation, request, { fetch: record }).catch(() => {})
    return line
  }

  /** The beginning of an answer, which may echo a credential. */
  excerpt({ text }: RoundTrip): string {
    const hidden = this.#credentials.hide(text)
    return printable(hidden.length > LONGEST_EXCERPT ? `${hidden.slice(0, LONGEST_EXCERPT)}…` : hidden)
  }

  /** Decodes a copy of an answer without its schemas. Nothing is sent. */
  async #reread(operation: string, request: Request, copy: Response): Promise<unknown> {
    const result = await this.#send(operation, request, { fetch: async () => copy, withoutSchemas: true })
    return (await withFirstItems(result)).body
  }

  #send(operation: string, request: Request, options: CallOptions): Promise<Result<number, unknown>> {
    const { fetch, security = {}, signal, withoutSchemas } = options
    const { baseUrl, timeout = DEFAULT_TIMEOUT } = this.#service
    // Ignore the operation's own server: the tests never call a server that the description names.
    const { baseUrl: _, ...descriptor } = this.describe(operation)
    const { schemaLibrary, ...bare } = this.#api
    const api = {
      ...(withoutSchemas ? bare : this.#api),
      operations: { call: { operationId: operation, ...descriptor } },
    }
    type Client = { call(request: Request, options: object): Promise<Result<number, unknown>> }
    const client = buildClient<Client>(api, { baseUrl, timeout, fetch, security, redirect: "manual" })
    return client.call(request, { signal })
  }
}

/** Reads the beginning of a stream, so that its items are checked too. */
async function withFirstItems(result: Result<number, unknown>): Promise<Result<number, unknown>> {
  const items: AsyncIterator<unknown> | undefined = Object(result.body)[Symbol.asyncIterator]?.()
  if (!items) return result
  const quiet = new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), STREAM_WAIT).unref())
  const body: unknown[] = []
  while (body.length < STREAMED_ITEMS) {
    const next = await Promise.race([items.next(), quiet])
    if (!next || next.done) break
    body.push(next.value)
  }
  return { ...result, body }
}
