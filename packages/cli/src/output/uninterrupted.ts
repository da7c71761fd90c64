import { setImmediate as nextTurn } from "node:timers/promises"

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const

/** Runs `work` to its end even if Ctrl-C comes meanwhile. The signal takes its usual effect afterwards. */
export async function uninterrupted(work: () => void): Promise<void> {
  let held: NodeJS.Signals | undefined
  const hold = (signal: NodeJS.Signals) => {
    // A program that calls `generate()` may have a listener of its own, which hears of the signal too.
    if (process.listenerCount(signal) === 1) held ??= signal
  }
  for (const signal of SIGNALS) process.prependListener(signal, hold)
  try {
    work()
  } finally {
    // Signals are delivered when the event loop polls, which it is sure to do between two turns.
    await nextTurn()
    await nextTurn()
    for (const signal of SIGNALS) process.off(signal, hold)
    if (held) process.kill(process.pid, held)
  }
}
