import { generatedServer, github } from "../support/descriptions.mjs"
import { labelExchange, labelsPath } from "../support/exchanges.mjs"
import { compareServers } from "../support/serving.mjs"

export default async function serve(rounds) {
  for (const framework of ["express", "koa"]) {
    const servers = {}
    for (const library of ["zod", "joi"]) {
      const file = await generatedServer(github, framework, library)
      servers[`Routewright with ${library}`] = [`routewright-${framework}`, file]
    }
    const title = `POST ${labelsPath} on ${framework}, all of GitHub's routes mounted`
    await compareServers({
      title,
      rounds,
      exchange: labelExchange(),
      framework,
      operation: "label",
      servers,
    })
  }
}
