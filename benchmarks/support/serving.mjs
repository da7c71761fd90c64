import { assertValidates, compareCosts, startServer } from "./load.mjs"
import { median, printTable, ratio } from "./measure.mjs"

/** Prints the cost of validating `servers`, each given as its name and its file, against a plain one. */
export async function compareServers({ title, rounds, exchange, framework, operation, servers }) {
  const plain = async (...variant) => ({
    server: await startServer(`plain-${framework}`, operation, ...variant),
    exchange,
  })
  const loads = { "Hand-written, no validation": await plain() }
  // `res.json` hashes each reply for an ETag and Routewright does not, so this shows what that is worth.
  if (framework === "express") loads["The same without ETag"] = await plain("no-etag")
  for (const [name, [server, file]] of Object.entries(servers)) {
    loads[name] = { server: await startServer(server, operation, file), exchange }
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
