import { Duplex } from "node:stream"
import { clearInterval, setInterval } from "node:timers"
import { createBrotliDecompress, createGunzip, createInflate } from "node:zlib"

/** Gives one request to an app. */
export type Serve = (request: Request) => Response | Promise<Response>

interface Sent {
  readonly url: URL
  readonly method: string
  readonly headers: Headers
  readonly body: Uint8Array<ArrayBuffer> | ReadableStream | null
}

const REDIRECTS = [301, 302, 303, 307, 308]
const MOST_REDIRECTS = 20
const DECODERS = new Map([
  ["gzip", createGunzip],
  ["deflate", createInflate],
  ["br", createBrotliDecompress],
])

/** Adds what `fetch` does around an exchange: it follows redirects, decompresses, and heeds its signal. */
export function fetchThrough(serve: Serve): typeof fetch {
  return async (input, init) => {
    const request = new Request(typeof input === "string" ? new URL(input, "http://localhost") : input, init)
    // A request's own signal stops following the caller's once the request has been garbage-collected.
    const signal = init?.signal ?? (input instanceof Request ? input : request).signal
    let sent = await sentOf(request)
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      signal.throwIfAborted()
      const { url, ...parts } = sent
      const response = await waitFor(serve(new Request(url, { ...parts, signal, duplex: "half" })), signal)
      const location = REDIRECTS.includes(response.status) ? response.headers.get("location") : null
      if (location === null || request.redirect === "manual") {
        const properties = { url: { value: url.href }, redirected: { value: redirects > 0 } }
        return Object.defineProperties(new Response(decodedBodyOf(response, signal), response), properties)
      }
      await response.body?.cancel()
      if (request.redirect === "error") throw new TypeError('The app redirects, and redirect is "error".')
      sent = redirected(sent, response.status, new URL(location, url))
    }
    throw new TypeError(`The app redirects more than ${MOST_REDIRECTS} times.`)
  }
}

async function sentOf(request: Request): Promise<Sent> {
  const body = await bodyOf(request)
  const url = new URL(request.url)
  url.hash = ""
  const headers = new Headers(request.headers)
  headers.set("host", url.host)
  if (!headers.has("accept")) headers.set("accept", "*/*")
  if (body instanceof Uint8Array) headers.set("content-length", `${body.length}`)
  return { url, method: request.method, headers, body }
}

/** Bytes where `fetch` would declare a length, and a stream where the caller gave one. */
async function bodyOf(request: Request): Promise<Sent["body"]> {
  if (request.body === null) return null
  let whole: Request
  try {
    // A `Request` does not reveal whether its body is a stream, but this constructor call throws if it is.
    whole = new Request(request, { method: "POST", mode: "no-cors" })
  } catch {
    return request.body
  }
  return new Uint8Array(await whole.arrayBuffer())
}

/** Keeps the process alive meanwhile, as a socket would: the app may be waiting on a timer that does not. */
async function waitFor<Value>(value: Value | Promise<Value>, signal: AbortSignal): Promise<Value> {
  const timer = setInterval(() => {}, 60_000)
  let abort = () => {}
  try {
    return await new Promise((resolve, reject) => {
      abort = () => reject(signal.reason)
      if (signal.aborted) abort()
      signal.addEventListener("abort", abort)
      Promise.resolve(value).then(resolve, reject)
    })
  } finally {
    clearInterval(timer)
    signal.removeEventListener("abort", abort)
  }
}

function redirected(sent: Sent, status: number, url: URL): Sent {
  if (url.origin !== sent.url.origin)
    throw new TypeError(`The app redirects to ${url.origin}, which is outside it. Pass redirect: "manual".`)
  url.hash = ""
  const turnsToGet = status === 303 ? sent.method !== "HEAD" : status < 303 && sent.method === "POST"
  if (!turnsToGet) {
    if (sent.body instanceof ReadableStream)
      throw new TypeError("A stream cannot be sent again to a redirect.")
    return { ...sent, url }
  }
  const headers = new Headers([...sent.headers].filter(([name]) => !name.startsWith("content-")))
  return { url, method: "GET", headers, body: null }
}

/** It reads only on demand, so a body that the test ignores does not keep the process alive. */
function decodedBodyOf({ body, headers }: Response, signal: AbortSignal): ReadableStream | null {
  if (body === null) return null
  const decoder = DECODERS.get(headers.get("content-encoding")?.toLowerCase() ?? "")
  const reader = body
    .pipeThrough(decoder ? Duplex.toWeb(decoder()) : new TransformStream(), { signal })
    .getReader()
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await waitFor(reader.read(), signal)
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  )
}
