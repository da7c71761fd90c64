// Runs one server for support/load.mjs and tells it what the process has used.

import http from "node:http"
import { operationNamed } from "../support/exchanges.mjs"
import { peakMegabytes } from "../support/peak-memory.cjs"

const [name, operation, argument] = process.argv.slice(2)
const { default: createListener } = await import(`./${name}.mjs`)
const server = http.createServer(
  { keepAliveTimeout: 600_000 },
  await createListener(operationNamed(operation), argument),
)

server.listen(0, "127.0.0.1", () => process.send({ port: server.address().port }))
process.on("disconnect", () => process.exit())
process.on("message", () => {
  const { userCPUTime, systemCPUTime } = process.resourceUsage()
  process.send({ microseconds: userCPUTime + systemCPUTime, megabytes: peakMegabytes() })
})
