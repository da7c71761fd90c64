import { github, saved, withOnly } from "../support/descriptions.mjs"
import { labelExchange, labelsPath } from "../support/exchanges.mjs"
import { readJson } from "../support/places.mjs"
import { compareServers, ourServers } from "../support/serving.mjs"

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

export default async function frameworks(rounds, starts) {
  const description = readJson(github)
  const { post } = description.paths[labelsPath]
  const label = saved("label.json", withOnly(description, { [labelsPath]: { post } }))
  const bare = mapValues(description.paths, (item) => mapValues(item, () => ({})))
  const paths = { ...bare, [labelsPath]: { ...bare[labelsPath], post } }
  const amongAll = saved("routes.json", withOnly(description, paths))
  const others = {
    fastify: {
      "Fastify with response validation": ["validating-fastify", amongAll],
      "Fastify with its own schemas, one route": ["schemas-fastify", label],
      "fastify-openapi-glue, one route": ["fastify-openapi-glue", label],
    },
    hono: {
      "Hono with @hono/zod-validator": ["zod-hono", amongAll],
      "Hono with @hono/zod-validator, one route": ["zod-hono", label],
    },
  }
  for (const [framework, servers] of Object.entries(others)) {
    await compareServers({
      title: `POST ${labelsPath} on ${framework}, all of GitHub's routes mounted`,
      rounds,
      starts,
      exchange: labelExchange(),
      operation: "label",
      servers: { ...servers, ...(await ourServers(github, framework)) },
      baselines: Object.keys(servers).slice(0, 2),
    })
  }
}
