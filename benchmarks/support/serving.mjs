import { generatedServer } from "./descriptions.mjs"
import { assertValidates, compareCosts, startServer } from "./load.mjs"
import { median, printTable, ratio } from "./measure.mjs"

export const UNVALIDATED = "Hand-written, no validation"

/** Routewright's servers for a description, as `compareServers` takes them. */
export async function ourServers(input, framework) {
  const servers = {}
  for (const library of ["zod", "joi"]) {
    const file = await generatedServer(input, framework, library)
    servers[`Routewright with ${library}`] = [`routewright-${framework}`, file]
  }
  return servers
}

/** A process keeps its luck with the allocator and the optimizer for life, so one start is one sample of that. */
async function sampleStarts({ rounds, starts, exchange, operation, servers }) {
  const samples = Object.fromEntries(Object.keys(servers).map((name) => [name, []]))
  for (let start = 0; start < starts; start++) {
    const loads = {}
    for (const [name, [server, ...args]] of Object.entries(servers)) {
      loads[name] = { server: await startServer(server, operation, ...args), exchange }
      if (name !== UNVALIDATED) await assertValidates(loads[name].server, exchange)
    }
    for (const [name, costs] of Object.entries(await compareCosts(rounds, loads)))
      samples[name].push(...costs)
  }
  return samples
}

/** Prints the cost of `servers`, each given as its module, its file and flags for Node, against `baselines`. */
export async function compareServers({ title, baselines = [UNVALIDATED], ...comparison }) {
  const samples = await sampleStarts(comparison)
  const rows = Object.entries(samples).map(([name, runs]) => ({
    Server: name,
    "CPU µs per request": median(runs, "microseconds").toFixed(0),
    ...Object.fromEntries(
      baselines.map((it) => [`Against: ${it}`, ratio(samples[it], runs, "microseconds")]),
    ),
  }))
  printTable(`${title}: requests per CPU second`, rows)
}
