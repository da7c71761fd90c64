import { assertValidates, compareCosts, startServer } from "./load.mjs"
import { median, printTable, ratio } from "./measure.mjs"

/** Prints the cost of validating `servers`, each given as the arguments that start it, against a plain one. */
export async function compareServers({ title, rounds, exchange, plain, servers }) {
  const loads = { "Hand-written, no validation": { server: await startServer(...plain), exchange } }
  for (const [name, args] of Object.entries(servers)) {
    loads[name] = { server: await startServer(...args), exchange }
    await assertValidates(loads[name].server, exchange)
  }
  const samples = await compareCosts(rounds, loads)
  const [baseline] = Object.values(samples)
  const rows = Object.entries(samples).map(([name, runs]) => ({
    Server: name,
    "CPU µs per request": median(runs, "microseconds").toFixed(0),
    "Requests per CPU second, relative": ratio(baseline, runs, "microseconds"),
  }))
  printTable(title, rows)
}
