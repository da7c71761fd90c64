// The benchmarks measure what users get: the all-in-one package, as it is installed, with the options of `init`.
import { execFileSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { inBenchmarks, readJson } from "./places.mjs"

const repository = inBenchmarks("..")

/** Scratch folders lie beside it, so their code imports it by name, and it finds the same frameworks as they do. */
export const installed = inBenchmarks(".scratch/node_modules/routewright")

/** What `routewright init` writes for a server. */
export const initSettings = { edition: 2, emitDescription: true }

/** The installed package's `generate`, in the edition that `init` writes. */
export async function generate(options) {
  const { exports } = readJson(path.join(installed, "package.json"))
  const entry = await import(pathToFileURL(path.join(installed, exports["."].default)))
  return entry.generate({ edition: initSettings.edition, ...options })
}

/** Builds the package, and puts the files of its tarball where npm would. */
export function installRoutewright() {
  const tsdown = path.join(repository, "node_modules/tsdown/dist/run.mjs")
  execFileSync(process.execPath, [tsdown], { cwd: repository, stdio: "pipe" })
  const { files, version } = readJson(path.join(repository, "package.json"))
  fs.rmSync(installed, { recursive: true, force: true })
  for (const file of ["package.json", ...files])
    fs.cpSync(path.join(repository, file), path.join(installed, file), { recursive: true })
  const project = { type: "module", dependencies: { routewright: version } }
  fs.writeFileSync(inBenchmarks(".scratch/package.json"), JSON.stringify(project))
}
