import os from "node:os"
import { parseArgs } from "node:util"
import { installRoutewright } from "./support/installed.mjs"
import { installContenders } from "./support/places.mjs"

const sections = [
  "generate",
  "serve",
  "replies",
  "rows",
  "validators",
  "frameworks",
  "routes",
  "startup",
  "types",
  "scale",
  "uploads",
  "mock",
  "bundles",
  "diff",
]

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" }, starts: { type: "string", default: "1" } },
})
const [rounds, starts] = [Number(values.rounds), Number(values.starts)]
const isCount = (value) => Number.isInteger(value) && value >= 1
if (!positionals.every((name) => sections.includes(name)) || ![rounds, starts].every(isCount)) {
  console.error(`Usage: pnpm bench [--rounds <count>] [--starts <count>] [${sections.join("] [")}]`)
  process.exit(2)
}

installContenders()
installRoutewright()
console.log(
  `Node ${process.version} on ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}; ${rounds} rounds`,
)
for (const name of positionals.length > 0 ? positionals : sections) {
  const { default: section } = await import(`./sections/${name}.mjs`)
  const start = performance.now()
  await section(rounds, starts)
  console.log(`\nThe section "${name}" took ${((performance.now() - start) / 1000).toFixed(0)} s`)
}
