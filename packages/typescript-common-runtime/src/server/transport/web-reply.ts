import { Buffers } from "../buffers.ts"
import { dataOf, type Outgoing, type StreamBody } from "../response/outgoing.ts"
import type { WebExchange } from "./web-exchange.ts"

/**
 * The body of a `Response`. It closes the exchange when that is through. `onFault` hears of a stream that fails
 * once the response has begun, and the connection is cut.
 */
export function webBodyOf(
  { body }: Outgoing,
  exchange: WebExchange,
  onFault: (error: unknown) => void,
): string | Uint8Array | ReadableStream<Uint8Array> | null {
  if (body?.kind === "stream") return streamOf(body, exchange, onFault)
  exchange.close(true)
  return body === undefined ? null : dataOf(body)
}

/** A response of the handler's own may be reading an upload, so the exchange stays open until it is through. */
export function untilRead(response: Response, exchange: WebExchange): Response {
  if (response.body === null) {
    exchange.close(true)
    return response
  }
  const { readable, writable } = new TransformStream()
  response.body.pipeTo(writable).then(
    () => exchange.close(true),
    () => exchange.close(false),
  )
  return new Response(readable, response)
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
          else controller.enqueue(typeof chunk === "string" ? Buffers.from(chunk) : chunk)
        } catch (error) {
          onFault(error)
          // The wait lets what was valid go out first.
          await new Promise((resolve) => setTimeout(resolve))
          exchange.close(false)
          if (!exchange.cut(error)) controller.error(error)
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
