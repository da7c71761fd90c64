import { execFileSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { github, stripe } from "../support/descriptions.mjs"
import { generate } from "../support/installed.mjs"
import { printTable } from "../support/measure.mjs"
import { inBenchmarks, scratchFolder } from "../support/places.mjs"

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "nodenext",
  types: ["node"],
}

/** The count of instantiations is the same on every run, so one is enough. */
export default async function types() {
  const rows = []
  for (const [name, input] of Object.entries({ GitHub: github, Stripe: stripe })) {
    for (const schemaBuilder of ["zod", "joi"]) {
      const output = scratchFolder("types")
      await generate({ input, output, schemaBuilder })
      fs.writeFileSync(path.join(output, "tsconfig.json"), JSON.stringify({ compilerOptions }))
      const args = [inBenchmarks("node_modules/typescript/bin/tsc"), "-p", output, "--extendedDiagnostics"]
      const check = (...flags) => execFileSync(process.execPath, [...args, ...flags], { encoding: "utf8" })
      const figure = (report, label) => Number.parseFloat(report.split(`${label}:`)[1])
      const [alone, parallel] = [check("--singleThreaded"), check()]
      rows.push({
        Description: name,
        Library: schemaBuilder,
        "Instantiations, one checker": figure(alone, "Instantiations").toLocaleString("en"),
        "All checkers": figure(parallel, "Instantiations").toLocaleString("en"),
        Seconds: figure(parallel, "Total time").toFixed(1),
      })
    }
  }
  printTable("tsc --strict on the Express output", rows)
}
