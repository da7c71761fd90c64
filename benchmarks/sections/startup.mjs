import { generatedServer, github } from "../support/descriptions.mjs"
import { alternate, median, printTable, ratio, runNode } from "../support/measure.mjs"
import { inBenchmarks } from "../support/places.mjs"

export default async function startup(rounds) {
  const contenders = {}
  for (const [framework, ...others] of [["express"], ["koa", "@koa/router"]]) {
    for (const library of ["zod", "joi"]) {
      const libraries = [framework, ...others, library]
      const args = [
        inBenchmarks("servers/time-startup.mjs"),
        await generatedServer(github, framework, library),
      ]
      contenders[libraries.join(", ")] = () => JSON.parse(runNode([...args, ...libraries]).stdout)
    }
  }
  const rows = Object.entries(await alternate(rounds, contenders)).map(([libraries, runs]) => {
    const part = (key) => runs.map((run) => ({ time: run[key] }))
    return {
      Libraries: libraries,
      "Their import, ms": median(runs, "libraries").toFixed(0),
      "Generated code and createRouter, ms": median(runs, "generated").toFixed(0),
      Ratio: ratio(part("generated"), part("libraries"), "time"),
    }
  })
  printTable("Starting GitHub's server", rows)
}
