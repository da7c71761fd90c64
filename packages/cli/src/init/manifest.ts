import fs from "node:fs"
import path from "node:path"
import { applyEdits, modify } from "jsonc-parser"
import { readJson } from "../files.ts"
import { readManifest } from "../project.ts"
import { isRecord } from "../settings/checks.ts"
import type { Dependencies, Scaffold, Script, Versions } from "./scaffold.ts"

export interface ManifestPlan {
  readonly content: string
  /** Whether the project will be of ES modules. */
  readonly isEsm: boolean
  /** The scripts that are added. */
  readonly scripts: ReadonlyMap<string, Script>
  /** What the user has yet to add. */
  readonly missing: Dependencies
}

/** What a package manager writes when it installs into an empty folder. */
const INSTALLED = /^(\w*[dD]ependencies|overrides|packageManager|pnpm|allowScripts)$/

/**
 * Plans the changes to package.json. One that holds only dependencies is completed. Any other only gains the
 * scripts that it lacks.
 */
export function planManifest(file: string, scaffold: Scaffold): ManifestPlan {
  const exists = fs.existsSync(file)
  const present = exists ? readManifest(file).dependencies : {}
  const written = recordOf(exists && readJson(file))
  const scripts = new Map(
    Object.entries(scaffold.scripts).filter(([name]) => !(name in recordOf(written.scripts))),
  )
  const absent = (wanted: Versions) =>
    Object.fromEntries(Object.entries(wanted).filter(([name]) => !(name in present)))
  const needs = [...scripts.values()].map((it) => it.needs)
  const builds = scripts.has("build")
  const missing = {
    dependencies: absent({ ...scaffold.dependencies, ...(!builds && scaffold.compiledIn) }),
    devDependencies: absent(
      Object.assign({}, scaffold.devDependencies, builds && scaffold.compiledIn, ...needs),
    ),
  }
  if (!Object.keys(written).every((key) => INSTALLED.test(key))) {
    const content = withScripts(fs.readFileSync(file, "utf8"), scripts)
    return { content, isEsm: written.type === "module", scripts, missing }
  }

  const installed = Object.entries(recordOf(written.dependencies))
  const isForBuild = ([name]: [string, unknown]) =>
    name in scaffold.compiledIn || /^@?routewright(\/|$)/.test(name)
  const dependencies = Object.fromEntries(installed.filter((it) => !isForBuild(it)))
  const manifest = {
    name: nameAfter(path.dirname(file)),
    ...scaffold.fields,
    scripts: Object.fromEntries([...scripts].map(([name, { command }]) => [name, command])),
    ...written,
    dependencies: sorted({ ...dependencies, ...missing.dependencies }),
    devDependencies: sorted({
      ...Object.fromEntries(installed.filter(isForBuild)),
      ...recordOf(written.devDependencies),
      ...missing.devDependencies,
    }),
  }
  const content = `${JSON.stringify(manifest, null, 2)}\n`
  return { content, isEsm: true, scripts, missing: { dependencies: {}, devDependencies: {} } }
}

/** Keeps the file's own indentation and line ends. */
function withScripts(text: string, scripts: ReadonlyMap<string, Script>): string {
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  "
  const formattingOptions = { insertSpaces: !indent.startsWith("\t"), tabSize: indent.length }
  let edited = text.replace(/^\uFEFF/, "")
  for (const [name, { command }] of scripts) {
    edited = applyEdits(edited, modify(edited, ["scripts", name], command, { formattingOptions }))
  }
  return text.startsWith("\uFEFF") ? `\uFEFF${edited}` : edited
}

function nameAfter(folder: string): string {
  return (
    path
      .basename(folder)
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join("-") ?? "api"
  )
}

function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {}
}

function sorted(versions: object): object {
  return Object.fromEntries(Object.entries(versions).sort(([a], [b]) => (a < b ? -1 : 1)))
}
