import { rowsReplyExchange, rowsRequestExchange } from "../support/exchanges.mjs"
import { inBenchmarks } from "../support/places.mjs"
import { compareServers, ourServers, UNVALIDATED } from "../support/serving.mjs"

export default async function rows(rounds, starts) {
  const ours = await ourServers(inBenchmarks("rows.yaml"), "express")
  const servers = {
    [UNVALIDATED]: ["mapping-express"],
    ...ours,
    "Routewright with zod, eval forbidden": [
      ...ours["Routewright with zod"],
      ["--disallow-code-generation-from-strings"],
    ],
  }
  const directions = [
    ["as a reply", "searchUsers", rowsReplyExchange()],
    ["as a request", "importUsers", rowsRequestExchange()],
  ]
  for (const [direction, operation, exchange] of directions) {
    const title = `200 database rows ${direction}, on express`
    await compareServers({ title, rounds, starts, exchange, operation, servers })
  }
}
