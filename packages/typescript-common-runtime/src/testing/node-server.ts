import { createServer, type IncomingMessage, type RequestListener, request as send } from "node:http"
import { pipeline } from "node:stream"
import { isBodiless } from "../wire/statuses.ts"
import type { Serve } from "./fetch.ts"
import { MemorySocket } from "./memory-socket.ts"

/** Serves each request through Node's own HTTP client and server, over a connection that is in memory. */
export function serveInMemory(listener: RequestListener): Serve {
  const server = createServer(listener)
  return ({ url, method, headers, body, signal }) =>
    new Promise((resolve, reject) => {
      const { protocol, pathname, search } = new URL(url)
      const [client, accepted] = MemorySocket.pair()
      accepted.encrypted = protocol === "https:"
      client.once("close", () => accepted.destroy())
      server.emit("connection", accepted)

      const isChunked = body !== null && !headers.has("content-length")
      const outgoing = send({
        createConnection: () => client,
        method,
        path: pathname + search,
        headers: { ...Object.fromEntries(headers), ...(isChunked && { "transfer-encoding": "chunked" }) },
        signal,
      })
      outgoing.on("error", (cause) => reject(new TypeError("fetch failed", { cause })))
      outgoing.on("response", (incoming) => {
        incoming.once("close", () => client.destroy())
        resolve(responseOf(incoming, method))
      })
      if (body === null) outgoing.end()
      else pipeline(body, outgoing, (error) => error && outgoing.destroy(error))
    })
}

async function responseOf(incoming: IncomingMessage, method: string): Promise<Response> {
  const { statusCode: status = 0, statusMessage: statusText = "", headersDistinct } = incoming
  const headers = Object.entries(headersDistinct).flatMap(([name, lines = []]) =>
    lines.map((line): [string, string] => [name, line]),
  )
  const hasBody = method !== "HEAD" && !isBodiless(status)
  if (!hasBody) incoming.resume()
  return new Response(hasBody ? streamOf(incoming) : null, { status, statusText, headers })
}

/** Not `Readable.toWeb`, which throws an uncaught error if a chunk arrives just after a cancellation. */
function streamOf(incoming: IncomingMessage): ReadableStream<Uint8Array> {
  const chunks = incoming[Symbol.asyncIterator]()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: () => void incoming.destroy(),
  })
}
