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

/** Prints the cost of `servers`, each given as its module and its file, against those named in `baselines`. */
export async function compareServers({
  title,
  rounds,
  exchange,
  operation,
  servers,
  baselines = [UNVALIDATED],
}) {
  const loads = {}
  for (const [name, [server, ...file]] of Object.entries(servers)) {
    loads[name] = { server: await startServer(server, operation, ...file), exchange }
    if (name !== UNVALIDATED) await assertValidates(loads[name].server, exchange)
  }
  const samples = await compareCosts(rounds, loads)
  const rows = Object.entries(samples).map(([name, runs]) => ({
    Server: name,
    "CPU µs per request": median(runs, "microseconds").toFixed(0),
    ...Object.fromEntries(
      baselines.map((it) => [`Against: ${it}`, ratio(samples[it], runs, "microseconds")]),
    ),
  }))
  printTable(`${title}: requests per CPU second`, rows)
}
