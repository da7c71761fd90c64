import fs from "node:fs"
import path from "node:path"
import type { GeneratedFile } from "@routewright/core"
import { formatFiles, literal, propertyKey } from "@routewright/typescript-codegen"
import { UsageError } from "../errors.ts"
import { withForwardSlashes } from "../files.ts"
import { type Generated, runTargets } from "../pipeline.ts"
import { isRecord } from "../settings/checks.ts"
import { findConfig } from "../settings/config-file.ts"
import type { ServerTemplate, Settings } from "../settings/settings.ts"
import { isUrl, targetOf } from "../settings/target.ts"
import type { Terminal } from "../terminal.ts"
import { shown } from "../wording.ts"
import { Additions } from "./additions.ts"
import { clientScaffold } from "./client.ts"
import { installedChoices } from "./installed.ts"
import { type ManifestPlan, planManifest } from "./manifest.ts"
import type { Scaffold, Versions } from "./scaffold.ts"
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

  const cwd = process.cwd()
  const installed = installedChoices()
  const {
    input = usualNames.find((name) => fs.existsSync(name)),
    template = installed.template ?? "typescript-express",
  } = given
  const output = inProject(given.output ?? "src/generated")
  const schemaBuilder = (given.schemaBuilder ?? installed.library) === "joi" ? "joi" : "zod"
  const isClient = template === "typescript-fetch"
  const scaffold = isClient
    ? clientScaffold(schemaBuilder, output)
    : serverScaffold(template, schemaBuilder, output)
  const settings: Settings = {
    // The main keys come first, and what a new project opts in to yields to a flag.
    ...{ input, output, template, schemaBuilder, reading: "intended", xmlBodies: "objects" },
    typeMappings: { "date-time": "Date", int64: "bigint" },
    ...(!isClient && { emitDescription: true }),
    ...given,
    ...{ input: allInProject(input ?? "openapi.yaml"), output, schemaBuilder },
    ...(given.overlays && { overlays: allInProject(given.overlays) }),
  }
  const manifest = planManifest(path.join(cwd, "package.json"), scaffold)

  const additions = new Additions()
  try {
    // These come first, since they decide how the generated code writes its imports.
    additions.update("package.json", manifest.content)
    additions.add("tsconfig.json", tsconfigJson(scaffold, manifest.isEsm))
    additions.add(".gitignore", "node_modules\ndist\n")
    if (input === undefined) additions.add("openapi.yaml", starterDescription)

    const onStage = (stage: string) => terminal.stage(stage)
    const run = await runTargets([targetOf([{ settings, folder: cwd }])], { write: true, cwd, onStage })
    terminal.diagnostics(run.diagnostics)
    const files = run.generated.flatMap((generated) => [
      configFile(settings, generated),
      ...scaffold.sources(generated),
      ...[...manifest.scripts.values()].flatMap((script) => script.files?.(generated) ?? []),
    ])
    for (const file of await formatFiles(files)) additions.add(file.path, file.content)
  } catch (error) {
    additions.takeBack()
    throw error
  }

  for (const [file, outcome] of additions.outcomes) terminal.say(`${outcome} ${file}`)
  terminal.say(`generated ${output} (${template}, ${schemaBuilder})\n\nNext:`)
  for (const step of nextSteps(scaffold, manifest)) terminal.say(`  ${step}`)
}

function inProject(file: string): string {
  return isUrl(file) ? file : withForwardSlashes(path.relative(process.cwd(), file)) || "."
}

function allInProject(files: string | readonly string[]): string | string[] {
  const [only, ...others] = [files].flat().map(inProject)
  return only !== undefined && others.length === 0 ? only : [files].flat().map(inProject)
}

function tsconfigJson({ compilerOptions }: Scaffold, isEsm: boolean): string {
  // With these, Node runs the sources as they are, and tsc says what it could not.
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

/** Request headers are credentials, so they are not written down. */
function configFile(
  { remoteSpecRequestHeaders: _, ...settings }: Settings,
  { options }: Generated,
): GeneratedFile {
  const members = (object: object): string[] =>
    Object.entries(object).map(
      ([key, value]) => `${propertyKey(key)}: ${isRecord(value) ? `{ ${members(value)} }` : literal(value)}`,
    )
  const from = options.runtimePrefix === "routewright/" ? "routewright" : "@routewright/cli"
  const content = `import { defineConfig } from "${from}"

    export default defineConfig({
      ${members(settings)}
    })`
  return { path: "routewright.config.ts", content }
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
