import assert from "node:assert/strict"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { createInterface } from "node:readline"
import { github } from "../support/descriptions.mjs"
import { commandOf, routewright } from "../support/generators.mjs"
import { alternate, median, printTable, ratio } from "../support/measure.mjs"
import { inContenders } from "../support/places.mjs"

/** From the start of the process to its first answer, so that nothing gains by putting work off. */
async function timeToAnswer(command, ...flags) {
  const start = performance.now()
  const args = [command, "mock", github, "--host", "127.0.0.1", "--port", "0", ...flags]
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "ignore"], timeout: 120_000 })
  const closed = once(child, "close")
  try {
    for await (const line of createInterface(child.stdout)) {
      const [, origin] = /listening on (http:\/\/127\.0\.0\.1:\d+)/i.exec(line) ?? []
      if (!origin) continue
      const label = await (await fetch(`${origin}/repos/a/b/labels/bug`)).json()
      assert.equal(typeof label.color, "string")
      return { seconds: (performance.now() - start) / 1000 }
    }
    throw new Error(`${command} ended before it listened`)
  } finally {
    child.kill()
    child.stdout.resume()
    await closed
  }
}

export default async function mock(rounds) {
  const samples = await alternate(rounds, {
    Routewright: () => timeToAnswer(routewright, "--edition", "2"),
    Prism: () => timeToAnswer(commandOf(inContenders("@stoplight/prism-cli"))),
  })
  const rows = Object.entries(samples).map(([tool, runs]) => ({
    Tool: tool,
    Seconds: median(runs, "seconds").toFixed(2),
    "Times Routewright's time": ratio(runs, samples.Routewright, "seconds"),
  }))
  printTable("A mock of GitHub's API, until its first answer", rows)
}
