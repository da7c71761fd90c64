import fs from "node:fs"
import path from "node:path"
import type { InitFlags } from "../commands/init.ts"
import { UsageError } from "../errors.ts"
import { withForwardSlashes } from "../files.ts"
import { runTargets } from "../pipeline.ts"
import { readManifest } from "../project.ts"
import { findConfig } from "../settings/config-file.ts"
import { isUrl, targetOf } from "../settings/target.ts"
import type { Terminal } from "../terminal.ts"
import { shown } from "../wording.ts"
import { type Dependencies, dependenciesFor } from "./dependencies.ts"
import { gitignore, packageJson, starterDescription, tsconfigJson } from "./setup-files.ts"
import { sourceFiles } from "./source-files.ts"

const usualNames = ["openapi.yaml", "openapi.yml", "openapi.json", "main.tsp"]

/** Adds to the current folder whatever it lacks of a server project. */
export async function init(flags: InitFlags, terminal: Terminal): Promise<void> {
  const config = findConfig()
  if (config) throw new UsageError(`${shown(config)} exists, so this project is set up. Run \`routewright\`.`)

  const cwd = process.cwd()
  const inProject = (file: string) => withForwardSlashes(path.relative(cwd, file)) || "."
  const given = flags.input ?? usualNames.find((name) => fs.existsSync(name))
  const settings = {
    input: given === undefined ? "openapi.yaml" : isUrl(given) ? given : inProject(given),
    output: inProject(flags.output ?? "src/generated"),
    template: flags.template ?? "typescript-express",
    schemaBuilder: flags.schemaBuilder === "joi" ? "joi" : "zod",
  } as const
  const dependencies = dependenciesFor(settings.template, settings.schemaBuilder)

  const outcomes = new Map<string, "created" | "kept">()
  const add = (file: string, content: string) => {
    const exists = fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined
    fs.mkdirSync(path.dirname(file), { recursive: true })
    if (!exists) fs.writeFileSync(file, content, { flag: "wx" })
    outcomes.set(file, exists ? "kept" : "created")
  }

  try {
    // These come first, since they decide how the generated code writes its imports.
    add("package.json", packageJson(cwd, dependencies))
    add("tsconfig.json", tsconfigJson(settings.output))
    add(".gitignore", gitignore)
    if (given === undefined) add(settings.input, starterDescription)

    const onStage = (stage: string) => terminal.stage(stage)
    const run = await runTargets([targetOf([{ settings, folder: cwd }])], { write: true, cwd, onStage })
    terminal.diagnostics(run.diagnostics)
    for (const generated of run.generated) {
      for (const file of await sourceFiles(settings, generated)) add(file.path, file.content)
    }
  } catch (error) {
    for (const [file, outcome] of outcomes) if (outcome === "created") fs.rmSync(file)
    throw error
  }

  for (const [file, outcome] of outcomes) terminal.say(`${outcome} ${file}`)
  terminal.say(`generated ${settings.output}\n\nNext:`)
  const steps =
    outcomes.get("package.json") === "created" ? ["npm install", "npm start"] : stepsToAdd(dependencies)
  const isListed = Object.keys(dependencies.dependencies).some((name) => name.includes("routewright"))
  if (!isListed) steps.unshift("(install Routewright in this project, as its README says)", "npx routewright")
  for (const step of steps) terminal.say(`  ${step}`)
}

/** The user's own package.json is theirs to change. */
function stepsToAdd({ dependencies, devDependencies }: Dependencies): string[] {
  const present = readManifest("package.json").dependencies
  const install = (command: string, wanted: Record<string, string>) => {
    const missing = Object.entries(wanted).filter(([name]) => !(name in present))
    return missing.length > 0
      ? [`${command} ${missing.map(([name, from]) => `"${name}@${from}"`).join(" ")}`]
      : []
  }
  return [
    ...install("npm install", dependencies),
    ...install("npm install --save-dev", devDependencies),
    "npx tsx src/server.ts",
  ]
}
