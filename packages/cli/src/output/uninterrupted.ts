import { setImmediate as nextTurn } from "node:timers/promises"

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const

// Signals belong to the process, so runs that overlap share one listener.
let running = 0
let held: NodeJS.Signals | undefined

function hold(signal: NodeJS.Signals): void {
  // A program that calls `generate()` may have a listener of its own, which hears of the signal too.
  if (process.listenerCount(signal) === 1) held ??= signal
}

/** Runs `work` to its end even if Ctrl-C comes meanwhile. The signal takes its usual effect afterwards. */
export async function uninterrupted(work: () => void): Promise<void> {
  if (running++ === 0) for (const signal of SIGNALS) process.prependListener(signal, hold)
  try {
    work()
  } finally {
    // Signals are delivered when the event loop polls, and two turns include at least one poll.
    await nextTurn()
    await nextTurn()
    if (--running === 0) release()
  }
}

function release(): void {
  for (const signal of SIGNALS) process.off(signal, hold)
  if (held) process.kill(process.pid, held)
  held = undefined
}
