import { isSequence, mediaKindOf, parseExact } from "@routewright/typescript-common-runtime/wire"
import {
  type Api,
  type BasicCredential,
  buildClient,
  type Credential,
  type Operation,
  type Result,
} from "@routewright/typescript-fetch-runtime/client"
import type { Request } from "./cases.ts"
import { curlLine, printable } from "./curl.ts"
import type { Target } from "./setup.ts"

/** One request, and what came of it. */
export interface Exchange {
  readonly operation: string
  readonly request: Request
  readonly url: string | undefined
  readonly response: Response | undefined
  /** Of a body that is not a stream. */
  readonly text: string
  /** Set where the status is declared and the answer fits its schemas. */
  readonly result: Result<number, unknown> | undefined
  /** Why there is no result. */
  readonly error: unknown
}

type Fetch = NonNullable<Target["fetch"]>
type Method = (request: Request) => Promise<Result<number, unknown>>

const DEFAULT_TIMEOUT = 10_000
export const HIDDEN = "REDACTED"

const MADE_UP = "contract-tests"
const STREAMED_ITEMS = 3
/** Milliseconds. A stream may stay quiet for good. */
const STREAM_WAIT = 500
const LONGEST_EXCERPT = 500

/** Sends requests as the generated client does, and reads the answers by their schemas. */
export class Caller {
  readonly #api: Api
  readonly #target: Target
  readonly #secrets = new Set<string>()

  constructor(api: Api, target: Target) {
    this.#api = api
    this.#target = target
  }

  describe(operation: string): Operation {
    return this.#api.operations[operation] as Operation
  }

  /** Whether the user has given all that one of the operation's requirements asks for. */
  hasCredentials(operation: string): boolean {
    const { security = {} } = this.#target
    const { security: alternatives = [] } = this.describe(operation)
    return alternatives
      .map(Object.keys)
      .some((names) => names.length > 0 && names.every((it) => security[it]))
  }

  async call(operation: string, request: Request, isAnonymous = false): Promise<Exchange> {
    const leaving = new AbortController()
    let [url, response, text]: [string?, Response?, string?] = []
    const send: Fetch = async (to, init) => {
      url = to
      this.#remember(init.headers)
      response = await (this.#target.fetch ?? fetch)(to, init)
      if (isSequence(mediaKindOf(response.headers.get("content-type") ?? ""))) return response
      text = await response.clone().text()
      return response
    }
    const security = isAnonymous ? {} : this.#credentials(operation)
    const outcome = await this.#method(
      operation,
      send,
      security,
      leaving.signal,
    )(request)
      .then(async (result) => ({ result: await withFirstItems(result), error: undefined }))
      .catch((error: unknown) => ({ result: undefined, error }))
    leaving.abort()
    return { operation, request, url, response, text: text ?? "", ...outcome }
  }

  /** The request without credentials, for a shell. */
  async curl(operation: string, request: Request): Promise<string> {
    let line = "(the request cannot be shown)"
    const record: Fetch = async (url, init) => {
      line = await curlLine(url, init)
      throw new Error("It is only written.")
    }
    await this.#method(operation, record, {})(request).catch(() => {})
    return line
  }

  /** The beginning of an answer, which may echo a credential. */
  excerpt({ text }: Exchange): string {
    const hidden = [...this.#secrets]
      .sort((a, b) => b.length - a.length)
      .reduce((it, secret) => it.replaceAll(secret, HIDDEN), text)
    return printable(hidden.length > LONGEST_EXCERPT ? `${hidden.slice(0, LONGEST_EXCERPT)}…` : hidden)
  }

  keepSecret(secret: unknown): void {
    const text = String(secret ?? "")
    if (text !== "") this.#secrets.add(text).add(encodeURIComponent(text))
  }

  #remember(headers: RequestInit["headers"]): void {
    this.keepSecret(new Headers(headers).get("authorization")?.replace(/^\S+ +/, ""))
  }

  /** The user's where they suffice. Made-up ones satisfy a mock, and a server that checks them says so. */
  #credentials(operation: string): object {
    const { security = {}, baseUrl, fetch } = this.#target
    const entries = Object.entries(this.#api.securitySchemes ?? {}).map(([name, scheme]) => {
      const isBasic = scheme.type === "http" && scheme.scheme === "basic"
      const madeUp = isBasic ? { username: MADE_UP, password: MADE_UP } : MADE_UP
      const source = security[name] || (this.hasCredentials(operation) ? undefined : madeUp)
      const provide: Credential<string | BasicCredential> = async (asked, context) => {
        // A token is asked for only where the tests are pointed, or where the user says.
        const isHere =
          context?.tokenUrl !== undefined && new URL(context.tokenUrl).origin === new URL(baseUrl).origin
        const own = context && { ...context, fetch, tokenUrl: isHere ? context.tokenUrl : undefined }
        const credential = typeof source === "function" ? await source(asked, own) : source
        this.keepSecret(typeof credential === "object" ? credential.password : credential)
        return credential
      }
      return [name, provide]
    })
    return Object.fromEntries(entries)
  }

  #method(operation: string, fetch: Fetch, security: object, signal?: AbortSignal): Method {
    const { baseUrl, timeout = DEFAULT_TIMEOUT } = this.#target
    // An operation's own server is one of the description's, and those are never called.
    const { baseUrl: _, ...descriptor } = this.describe(operation)
    const api = { ...this.#api, operations: { call: { operationId: operation, ...descriptor } } }
    const options = { baseUrl, timeout, fetch, security, redirect: "manual" } as const
    const client = buildClient<{ call(request: Request, options: object): ReturnType<Method> }>(api, options)
    return (request) => client.call(request, { signal })
  }
}

/** The answer's body before any schema has dropped or converted a part of it, as far as it is JSON. */
export function bodyAsSent({ response, text, result }: Exchange): unknown {
  const isJson = mediaKindOf(response?.headers.get("content-type") ?? "") === "json" && text !== ""
  return isJson && result?.body !== undefined && !(result.body instanceof Blob)
    ? parseExact(text)
    : result?.body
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
