import { generatedServer, github, saved } from "../support/descriptions.mjs"
import { labelExchange, labelsPath } from "../support/exchanges.mjs"
import { compareCosts, startServer } from "../support/load.mjs"
import { median, printTable, ratio } from "../support/measure.mjs"
import { readJson } from "../support/places.mjs"

/** The same operation before and after all of GitHub's, so that only its place differs. */
function withCopiesAtBothEnds(description) {
  const { post } = description.paths[labelsPath]
  const copy = (name) => ({ [labelsPath.replace("repos", name)]: { post: { ...post, operationId: name } } })
  return { ...description, paths: { ...copy("aaa"), ...description.paths, ...copy("zzz") } }
}

export default async function routes(rounds) {
  const input = saved("both-ends.json", withCopiesAtBothEnds(readJson(github)))
  const rows = []
  for (const framework of ["express", "koa"]) {
    const file = await generatedServer(input, framework, "zod")
    const server = await startServer(`routewright-${framework}`, "label", file)
    const { first, last } = await compareCosts(rounds, {
      first: { server, exchange: labelExchange("/aaa") },
      last: { server, exchange: labelExchange("/zzz") },
    })
    rows.push({
      Framework: framework,
      "First, CPU µs": median(first, "microseconds").toFixed(0),
      "Last, CPU µs": median(last, "microseconds").toFixed(0),
      "Last over first": ratio(last, first, "microseconds"),
    })
  }
  printTable("The first route against the last", rows)
}
