// What the suite takes from the installed packages: the scenarios, their mock, and their way to send a request.
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { listen } from "../src/support/index.ts"

const installed = (file: string) => path.join(import.meta.dirname, "node_modules/@typespec", file)
const importInstalled = (file: string) => import(pathToFileURL(installed(file)).href)

export const { expandDyns, validateXmlBodyEquals } = await importInstalled("spec-api/dist/index.js")
export const { makeServiceCall } = await importInstalled("spector/dist/src/actions/helper.js")
const { MockApiApp } = await importInstalled("spector/dist/src/app/app.js")

// The mock logs every request, and an unknown level silences it.
const { logger } = await importInstalled("spector/dist/src/logger.js")
logger.level = "none"

/** Each TypeSpec program, such as `payload/xml`, with its scenarios. A scenario has one exchange or several. */
export const specs = await Promise.all(
  fs
    .readdirSync(installed("http-specs/specs"), { recursive: true, encoding: "utf8" })
    .filter((file) => path.basename(file) === "main.tsp")
    .map((file) => path.dirname(file).replaceAll(path.sep, "/"))
    .sort()
    .map(async (name) => ({
      name,
      main: installed(`http-specs/specs/${name}/main.tsp`),
      scenarios: Object.entries(
        (await importInstalled(`http-specs/dist/specs/${name}/mockapi.js`)).Scenarios,
      ),
    })),
)

/** Serves all scenarios on loopback. The mock's own `start` would listen on every interface. */
export async function startMock(): Promise<string> {
  const mock = new MockApiApp({ coverageFile: os.devNull })
  const { url } = await listen(mock.server.app)
  mock.resolverConfig = { baseUrl: url }
  for (const [name, scenario] of specs.flatMap((it) => it.scenarios)) mock.registerScenario(name, scenario)
  mock.server.use("/", mock.router)
  return url
}
