import fs from "node:fs"
import path from "node:path"
import { type Input, loadInput } from "@routewright/core"
import { formatFiles } from "@routewright/typescript-codegen"
import { refusalOf } from "../diagnostics.ts"
import { UsageError } from "../errors.ts"
import { withForwardSlashes } from "../files.ts"
import { runTargets } from "../pipeline.ts"
import { findConfig } from "../settings/config-file.ts"
import type { ServerTemplate, Settings } from "../settings/settings.ts"
import { isUrl, loadOptionsOf, type Target, targetOf } from "../settings/target.ts"
import type { Terminal } from "../terminal.ts"
import { shown } from "../wording.ts"
import { Additions } from "./additions.ts"
import { clientScaffold } from "./client.ts"
import { configFile } from "./config-file.ts"
import { installedChoices } from "./installed.ts"
import { type ManifestPlan, planManifest } from "./manifest.ts"
import type { Scaffold, Script, Versions } from "./scaffold.ts"
import { serverScaffold } from "./server/scaffold.ts"
import { starterDescription } from "./starter.ts"

export interface InitSettings extends Settings {
  readonly template?: ServerTemplate | "typescript-fetch" | undefined
}

const usualNames = ["openapi.yaml", "openapi.yml", "openapi.json", "main.tsp"]

/** Adds to the current folder whatever it lacks of a server project or a client package. */
export async function init(given: InitSettings, terminal: Terminal): Promise<void> {
  const config = findConfig()
  if (config) throw new UsageError(`${shown(config)} exists, so this project is set up. Run \`routewright\`.`)

  const additions = new Additions()
  try {
    const report = await addProject(given, additions, terminal)
    for (const [file, outcome] of additions.outcomes) terminal.say(`${outcome} ${file}`)
    for (const line of report) terminal.say(line)
  } catch (error) {
    additions.takeBack()
    throw error
  }
}

/** Resolves to what the user is told after the list of files. */
async function addProject(given: InitSettings, additions: Additions, terminal: Terminal): Promise<string[]> {
  const cwd = process.cwd()
  const onStage = (stage: string) => terminal.stage(stage)
  const installed = installedChoices()
  const {
    input = usualNames.find((name) => fs.existsSync(name)),
    template = installed.template ?? "typescript-express",
    output: folder = "src/generated",
    ...others
  } = given
  if (input === undefined) additions.add("openapi.yaml", starterDescription)
  const output = inProject(folder)
  const schemaBuilder = (given.schemaBuilder ?? installed.library) === "joi" ? "joi" : "zod"
  const shared: Settings = {
    input: allInProject(input ?? "openapi.yaml"),
    edition: 2,
    ...others,
    schemaBuilder,
    ...(given.overlays && { overlays: allInProject(given.overlays) }),
  }
  const targetFor = (own: Settings) => targetOf([{ settings: { ...shared, ...own }, folder: cwd }])

  const scaffold =
    template === "typescript-fetch"
      ? clientScaffold(schemaBuilder, output)
      : serverScaffold(template, schemaBuilder, output, await inputOf(targetFor({ template }), onStage))
  const scripts = { ...scaffold.scripts, ...diffScript(shared) }
  const manifest = planManifest(path.join(cwd, "package.json"), { ...scaffold, scripts })

  // These come first, since they decide how the generated code writes its imports.
  additions.update("package.json", manifest.content)
  additions.add("tsconfig.json", tsconfigJson(scaffold, manifest.isEsm))
  additions.add(".gitignore", "node_modules\ndist\n")

  const run = await runTargets(scaffold.targets.map(targetFor), { write: true, cwd, onStage })
  terminal.diagnostics(run.diagnostics)
  const files = run.generated
    .slice(0, 1)
    .flatMap((generated) => [
      configFile(shared, scaffold.targets, generated),
      ...scaffold.sources(generated),
      ...[...manifest.scripts.values()].flatMap((script) => script.files?.(generated) ?? []),
    ])
  for (const file of await formatFiles(files)) additions.add(file.path, file.content)

  return [
    ...scaffold.targets.map((it) => `generated ${it.output} (${it.template}, ${schemaBuilder})`),
    "\nNext:",
    ...nextSteps(scaffold, manifest).map((step) => `  ${step}`),
  ]
}

/** A server's dependencies and targets depend on what the description has. */
async function inputOf(target: Target, onStage: (stage: string) => void): Promise<Input> {
  const { input, diagnostics } = await loadInput(target.input, { ...loadOptionsOf(target), onStage })
  if (!input) throw refusalOf(diagnostics)
  return input
}

/**
 * The `diff` script, which compares with the last commit. It needs one local file, whose path is safe in
 * every shell.
 */
function diffScript({ input }: Settings): Record<string, Script> {
  if (typeof input !== "string" || !/^[\p{L}\p{N}_ ./@+-]+$/u.test(input)) return {}
  const old = `HEAD:${input.startsWith("../") ? "" : "./"}${input}`
  return { diff: { command: `routewright diff ${old.includes(" ") ? `"${old}"` : old}` } }
}

function inProject(file: string): string {
  return isUrl(file) ? file : withForwardSlashes(path.relative(process.cwd(), file)) || "."
}

function allInProject(files: string | readonly string[]): string | string[] {
  const [only, ...others] = [files].flat().map(inProject)
  return only !== undefined && others.length === 0 ? only : [files].flat().map(inProject)
}

function tsconfigJson({ compilerOptions }: Scaffold, isEsm: boolean): string {
  // These options let Node run the sources directly, and make tsc refuse what Node could not run.
  const strippable = {
    rewriteRelativeImportExtensions: true,
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
  }
  const common = { target: "es2022", module: "nodenext", strict: true, skipLibCheck: true }
  const tsconfig = {
    compilerOptions: { ...common, ...(isEsm && strippable), ...compilerOptions },
    include: ["src"],
  }
  return `${JSON.stringify(tsconfig, null, 2)}\n`
}

function nextSteps(
  { firstStep, compiledIn }: Scaffold,
  { missing, content, scripts }: ManifestPlan,
): string[] {
  const install = (command: string, wanted: Versions) => {
    const names = Object.entries(wanted).map(([name, from]) => `"${name}@${from}"`)
    return names.length > 0 ? [`${command} ${names.join(" ")}`] : []
  }
  const installs = [
    ...install("npm install", missing.dependencies),
    ...install("npm install --save-dev", missing.devDependencies),
  ]
  // A global installation keeps no record of where it came from.
  const isListed = /"(routewright|@routewright\/[\w-]+)":/.test(content + JSON.stringify(compiledIn))
  return [
    ...(isListed ? [] : ["(install Routewright in this project, as its README says)", "npx routewright"]),
    ...(installs.length > 0 ? installs : ["npm install"]),
    firstStep(scripts),
  ]
}
