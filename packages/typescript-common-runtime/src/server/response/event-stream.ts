import type { Exchange } from "../exchange.ts"
import type { Chunk } from "./outgoing.ts"

/** Resolves to null at the end. */
export type Pull = () => Promise<Chunk | null>

const COMMENT = ": keep-alive\n\n"

/** Fills each silence of `keepAlive` milliseconds with a comment, and ends the stream when the server closes. */
export function keepEventsAlive(pull: Pull, exchange: Exchange, keepAlive: number): Pull {
  let pending: ReturnType<Pull> | undefined
  let hasArrived = false
  let isOver = false
  let isBetweenEvents = true
  let wake = () => {}

  const arrive = () => {
    hasArrived = true
    wake()
  }
  const end = () => {
    isOver = true
    wake()
  }
  const wait = () =>
    new Promise<void>((resolve) => {
      const timer = keepAlive > 0 ? setTimeout(resolve, keepAlive) : undefined
      // The connection keeps a server's process alive. In a test without one, an unread stream must not.
      timer?.unref?.()
      wake = () => resolve(clearTimeout(timer))
    })

  exchange.onClose(end)
  // The delay lets a producer that watches `respond.signal` send a last event.
  exchange.onShutdown(() => setTimeout(end))

  return async () => {
    while (!isOver) {
      if (pending === undefined) {
        pending = pull()
        pending.then(arrive, arrive)
      }
      if (!hasArrived) await wait()
      if (hasArrived) {
        const chunk = await pending
        pending = undefined
        hasArrived = false
        isBetweenEvents = chunk !== null && endsEvent(chunk)
        return chunk
      }
      if (isBetweenEvents && !isOver) return COMMENT
    }
    return null
  }
}

/** Bytes that a handler has formatted itself may stop anywhere, and a comment must not split an event. */
function endsEvent(chunk: Chunk): boolean {
  const tail = typeof chunk === "string" ? chunk.slice(-3) : String.fromCharCode(...chunk.subarray(-3))
  return /\n\r?\n$/.test(tail)
}
