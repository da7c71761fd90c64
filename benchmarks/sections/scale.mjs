import { generatedServer, github, saved } from "../support/descriptions.mjs"
import { orderExchange } from "../support/exchanges.mjs"
import { runGenerator } from "../support/generators.mjs"
import { compareCosts, startServer } from "../support/load.mjs"
import { alternate, printTable, ratio } from "../support/measure.mjs"
import { inBenchmarks, readJson } from "../support/places.mjs"

/** `times` copies of all paths and components, each copy referring to its own. */
function repeated({ paths, components, ...rest }, times) {
  const result = { ...rest, paths: {}, components: {} }
  for (let copy = 0; copy < times; copy++) {
    const text = JSON.stringify({ paths, components })
      .replace(/"(#\/components\/[^/"]+\/)/g, `"$1v${copy}-`)
      .replaceAll('"operationId":"', `"operationId":"v${copy}-`)
    const renamed = JSON.parse(text)
    for (const [path, item] of Object.entries(renamed.paths)) result.paths[`/v${copy}${path}`] = item
    for (const [kind, named] of Object.entries(renamed.components)) {
      result.components[kind] ??= {}
      for (const [name, it] of Object.entries(named)) result.components[kind][`v${copy}-${name}`] = it
    }
  }
  return result
}

export default async function scale(rounds) {
  const generating = (times) => {
    const input = saved(`github-${times}.json`, repeated(readJson(github), times))
    return () => runGenerator("Routewright", input, `/v${times - 1}/zen`)
  }
  const row = (name, { small, large }, time) => ({
    "Ten times": name,
    "Times the time": ratio(large, small, time),
    "Times the peak memory": ratio(large, small, "megabytes"),
  })
  const rows = [
    row(
      "GitHub's description",
      await alternate(rounds, { small: generating(1), large: generating(10) }),
      "seconds",
    ),
  ]

  for (const library of ["zod", "joi"]) {
    const file = await generatedServer(inBenchmarks("orders.yaml"), "express", library)
    const load = async (kilobytes) => ({
      server: await startServer("routewright-express", "order", file),
      exchange: orderExchange(kilobytes),
    })
    const samples = await compareCosts(rounds, { small: await load(100), large: await load(1000) })
    rows.push(row(`a body of 100 kB, with ${library}`, samples, "microseconds"))
  }
  printTable("Growth", rows)
}
