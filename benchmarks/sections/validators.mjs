import { orders } from "../support/descriptions.mjs"
import { orderExchange } from "../support/exchanges.mjs"
import { compareServers, ourServers, UNVALIDATED } from "../support/serving.mjs"

export default async function validators(rounds, starts) {
  const servers = {
    [UNVALIDATED]: ["plain-express"],
    ...(await ourServers(orders, "express")),
    Ajv: ["ajv-express", orders],
    "express-openapi-validator": ["express-openapi-validator", orders],
    "openapi-backend": ["openapi-backend", orders],
  }
  for (const kilobytes of [1, 100]) {
    const title = `An order of ${kilobytes} kB, sent and returned, on express`
    await compareServers({
      title,
      rounds,
      starts,
      exchange: orderExchange(kilobytes),
      operation: "order",
      servers,
    })
  }
}
