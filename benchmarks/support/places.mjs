import { execSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"

const root = path.dirname(import.meta.dirname)

export const inBenchmarks = (...steps) => path.join(root, ...steps)

export const inContenders = (...steps) => inBenchmarks("contenders/node_modules", ...steps)

/** An empty folder from which the runtimes and frameworks resolve. */
export function scratchFolder(name) {
  const folder = inBenchmarks(".scratch", name)
  fs.rmSync(folder, { recursive: true, force: true })
  fs.mkdirSync(folder, { recursive: true })
  return folder
}

export const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"))

export function installContenders() {
  const { dependencies } = readJson(inBenchmarks("contenders/package.json"))
  const isInstalled = ([name, version]) =>
    fs.existsSync(inContenders(name)) && readJson(inContenders(name, "package.json")).version === version
  if (Object.entries(dependencies).every(isInstalled)) return
  console.log("Installing the other tools and the descriptions, about 600 MB")
  const options = { cwd: inBenchmarks("contenders"), stdio: "inherit" }
  execSync("npm install --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel=error", options)
}
