import { github } from "../support/descriptions.mjs"
import { labelExchange, labelsPath } from "../support/exchanges.mjs"
import { compareServers, ourServers, UNVALIDATED } from "../support/serving.mjs"

export default async function serve(rounds, starts) {
  for (const framework of ["express", "koa"]) {
    await compareServers({
      title: `POST ${labelsPath} on ${framework}, all of GitHub's routes mounted`,
      rounds,
      starts,
      exchange: labelExchange(),
      operation: "label",
      servers: { [UNVALIDATED]: [`plain-${framework}`], ...(await ourServers(github, framework)) },
    })
  }
}
