import { dataOf, type Outgoing, type StreamBody } from "../response/outgoing.ts"
import type { WebExchange } from "./web-exchange.ts"

/** `onFault` hears of a stream that fails once the response has begun. The host then cuts the connection. */
export function responseOf(
  outgoing: Outgoing,
  exchange: WebExchange,
  onFault: (error: unknown) => void,
): Response {
  const body = webBodyOf(outgoing, exchange, onFault)
  const headers = [...outgoing.headers].flatMap(([name, lines]) =>
    [lines].flat().map((line): [string, string] => [name, line]),
  )
  return new Response(body, { status: outgoing.status, headers })
}

/** For a framework that makes the `Response` itself. It closes the exchange when the body is through. */
export function webBodyOf(
  { headers, body }: Outgoing,
  exchange: WebExchange,
  onFault: (error: unknown) => void,
): string | Uint8Array | ReadableStream<Uint8Array> | null {
  if (body?.kind === "stream") return streamOf(body, exchange, onFault)
  exchange.close(true)
  if (body === undefined) return null
  const data = dataOf(body)
  if (exchange.method !== "HEAD") return data
  headers.set("content-length", String(Buffer.byteLength(data)))
  return null
}

function streamOf(
  body: StreamBody,
  exchange: WebExchange,
  onFault: (error: unknown) => void,
): ReadableStream<Uint8Array> {
  let isCancelled = false
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          const chunk = await body.next()
          if (chunk === null) exchange.close(true)
          if (isCancelled) return
          if (chunk === null) controller.close()
          else controller.enqueue(typeof chunk === "string" ? Buffer.from(chunk) : chunk)
        } catch (error) {
          exchange.close(false)
          controller.error(error)
          onFault(error)
        }
      },
      cancel() {
        isCancelled = true
        exchange.close(false)
      },
    },
    { highWaterMark: 0 },
  )
}
