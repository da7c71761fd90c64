import { generatedServer, github, orders, saved } from "../support/descriptions.mjs"
import { orderExchange } from "../support/exchanges.mjs"
import { runGenerator } from "../support/generators.mjs"
import { compareCosts, startServer } from "../support/load.mjs"
import { alternate, printTable, ratio } from "../support/measure.mjs"
import { readJson } from "../support/places.mjs"

/** `times` copies of all paths, webhooks and components, each copy referring to its own. */
function repeated(description, times) {
  const copies = Array.from({ length: times }, (_, copy) =>
    JSON.parse(
      JSON.stringify(description).replace(/"(#\/components\/[^/"]+\/|operationId":")/g, `"$1v${copy}-`),
    ),
  )
  const merged = (partOf, prefixOf = (copy) => `v${copy}-`) =>
    Object.fromEntries(
      copies.flatMap((it, copy) =>
        Object.entries(partOf(it)).map(([key, value]) => [prefixOf(copy) + key, value]),
      ),
    )
  const components = Object.keys(description.components).map((kind) => [
    kind,
    merged((it) => it.components[kind]),
  ])
  return {
    ...description,
    paths: merged(
      (it) => it.paths,
      (copy) => `/v${copy}`,
    ),
    "x-webhooks": merged((it) => it["x-webhooks"]),
    components: Object.fromEntries(components),
  }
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

  const validating = async (library) => [
    "routewright-express",
    "order",
    await generatedServer(orders, "express", library),
  ]
  const servers = {
    "with zod": await validating("zod"),
    "with joi": await validating("joi"),
    "hand-written, no validation": ["plain-express", "order"],
  }
  for (const [name, args] of Object.entries(servers)) {
    const load = async (kilobytes) => ({
      server: await startServer(...args),
      exchange: orderExchange(kilobytes),
    })
    const samples = await compareCosts(rounds, { small: await load(100), large: await load(1000) })
    rows.push(row(`a body of 100 kB, ${name}`, samples, "microseconds"))
  }
  printTable("Growth", rows)
}
