import { generatedServer } from "../support/descriptions.mjs"
import { orderExchange } from "../support/exchanges.mjs"
import { inBenchmarks } from "../support/places.mjs"
import { compareServers } from "../support/serving.mjs"

export default async function validators(rounds) {
  const orders = inBenchmarks("orders.yaml")
  const servers = {
    "Routewright with zod": ["routewright-express", await generatedServer(orders, "express", "zod")],
    "Routewright with joi": ["routewright-express", await generatedServer(orders, "express", "joi")],
    "express-openapi-validator": ["express-openapi-validator", orders],
    "openapi-backend": ["openapi-backend", orders],
  }
  for (const kilobytes of [1, 100]) {
    const title = `An order of ${kilobytes} kB, sent and returned, on express`
    const exchange = orderExchange(kilobytes)
    await compareServers({ title, rounds, exchange, framework: "express", operation: "order", servers })
  }
}
