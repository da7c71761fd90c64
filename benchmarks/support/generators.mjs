import assert from "node:assert/strict"
import fs from "node:fs"
import path from "node:path"
import { initSettings, installed } from "./installed.mjs"
import { runNode } from "./measure.mjs"
import { inContenders, readJson, scratchFolder } from "./places.mjs"

export function commandOf(folder) {
  return path.join(folder, Object.values(readJson(path.join(folder, "package.json")).bin)[0])
}

export const routewright = commandOf(installed)

/** The arguments of a run with a config file like the one that `init` writes. */
export function withConfig(config) {
  const file = path.join(scratchFolder("config"), "routewright.config.ts")
  const text = `import { defineConfig } from "routewright"\nexport default defineConfig(${JSON.stringify(config)})`
  fs.writeFileSync(file, text)
  return [routewright, "--config", file]
}

const tools = {
  Routewright: (input) => [...withConfig({ input, ...initSettings }), "-o", "out"],
  "openapi-typescript": (input) => [
    commandOf(inContenders("openapi-typescript")),
    input,
    "-o",
    "out/types.ts",
  ],
  orval: (input) => [commandOf(inContenders("orval")), "-i", input, "-o", "out/zod.ts", "--client", "zod"],
  // Its command only starts this file in a second process, whose memory would go uncounted.
  "@hey-api/openapi-ts": (input) => [
    inContenders("@hey-api/openapi-ts/dist/run.mjs"),
    ...["-i", input, "-o", "out", "-p", "zod", "--no-log-file"],
  ],
}

export const toolNames = Object.keys(tools)

/** Runs a tool into an empty folder. `expected` is a property name that the code must mention. */
export function runGenerator(tool, input, expected) {
  const folder = scratchFolder("generate")
  const run = runNode(tools[tool](input), folder)
  const output = path.join(folder, "out")
  const files = fs.readdirSync(output).map((name) => fs.readFileSync(path.join(output, name), "utf8"))
  assert(
    files.some((text) => text.includes(expected)),
    `${tool} wrote no code for ${expected}`,
  )
  return run
}
