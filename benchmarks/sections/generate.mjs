import path from "node:path"
import { dump } from "js-yaml"
import { githubOperations, saved, stripe } from "../support/descriptions.mjs"
import { routewright, runGenerator, toolNames, withConfig } from "../support/generators.mjs"
import { initSettings } from "../support/installed.mjs"
import { alternate, median, printTable, ratio, runNode } from "../support/measure.mjs"
import { scratchFolder } from "../support/places.mjs"

export default async function generate(rounds) {
  const github = githubOperations()
  const inputs = [
    ["GitHub as JSON", saved("github.json", github), "stargazers_count", toolNames],
    ["GitHub as YAML", saved("github.yaml", dump(github)), "stargazers_count", toolNames.slice(0, 2)],
    ["Stripe as JSON", stripe, "amount_refunded", toolNames.slice(0, 2)],
  ]
  for (const [title, input, expected, tools] of inputs) {
    const contenders = tools.map((tool) => [tool, () => runGenerator(tool, input, expected)])
    const samples = await alternate(rounds, Object.fromEntries(contenders))
    const rows = Object.entries(samples).map(([tool, runs]) => ({
      Tool: tool,
      Seconds: median(runs, "seconds").toFixed(2),
      "Times Routewright's time": ratio(runs, samples.Routewright, "seconds"),
      "Peak MB": median(runs, "megabytes").toFixed(0),
      "Times Routewright's memory": ratio(runs, samples.Routewright, "megabytes"),
    }))
    printTable(`Generating from ${title}`, rows)
  }
  await printShares(rounds, inputs[0])
}

/** Runs that each go one step further, which shows where the time goes. */
async function printShares(rounds, [title, input, expected]) {
  const parse = "JSON.parse(fs.readFileSync(process.argv[1], 'utf8'))"
  const rewrite = `fs.writeFileSync(process.argv[2], JSON.stringify(${parse}, null, 2))`
  const output = () => scratchFolder("generate")
  const samples = await alternate(rounds, {
    "Node parses the file": () => runNode(["-e", parse, input]),
    "Node also writes it indented": () => runNode(["-e", rewrite, input, path.join(output(), "copy.json")]),
    "routewright validate": () => runNode([routewright, "validate", "--edition", "2", "-i", input]),
    "Generating without the description": () =>
      runNode(withConfig({ input, ...initSettings, emitDescription: false, output: output() })),
    Generating: () => runGenerator("Routewright", input, expected),
    "Three targets": () => runNode(withThreeTargets(input)),
    "openapi-typescript": () => runGenerator("openapi-typescript", input, expected),
  })
  const rows = Object.entries(samples).map(([name, runs]) => ({
    Run: name,
    "Share of generating": ratio(runs, samples.Generating, "seconds"),
    "openapi-typescript takes": ratio(samples["openapi-typescript"], runs, "seconds"),
  }))
  printTable(`The time for ${title}`, rows)
}

/** The server, a client, and a second server on the other schema library. */
function withThreeTargets(input) {
  const { edition, ...server } = initSettings
  const each = [
    server,
    { template: "typescript-fetch" },
    { template: "typescript-koa", schemaBuilder: "joi" },
  ]
  const targets = each.map((it, index) => ({ ...it, output: scratchFolder(`target-${index}`) }))
  return withConfig({ input, edition, targets })
}
