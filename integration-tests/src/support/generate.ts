import fs from "node:fs"
import path from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { type Diagnostic, generate, type Settings } from "@routewright/cli"
import { build } from "esbuild"
import { afterAll } from "vitest"

const SCRATCH = fileURLToPath(new URL("../../.scratch", import.meta.url))

/** An OpenAPI 3.1 document that may leave out `openapi` and `info`, the text of a description, or its file. */
export type Description = object | string | URL

export interface GenerateOptions extends Settings {
  /** Further files beside the description, by path. An object is written as JSON. */
  files?: Record<string, string | object>
}

export interface Generated {
  /** Holds the description, and the output in `generated/`. */
  dir: string
  warnings: readonly Diagnostic[]
  /** The generated text by path, such as `models.ts`. */
  files: Record<string, string>
}

const made: string[] = []
afterAll(() => {
  if (process.env.KEEP_SCRATCH) return
  for (const dir of made.splice(0)) fs.rmSync(dir, { recursive: true, force: true })
})

/** A new folder that can import the workspace's packages. It goes after the test file, unless KEEP_SCRATCH is set. */
export function scratchFolder(files: GenerateOptions["files"] = {}): string {
  fs.mkdirSync(SCRATCH, { recursive: true })
  const dir = fs.mkdtempSync(path.join(SCRATCH, "t-"))
  made.push(dir)
  for (const [name, content] of Object.entries({ "package.json": { type: "module" }, ...files })) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true })
    fs.writeFileSync(path.join(dir, name), typeof content === "string" ? content : JSON.stringify(content))
  }
  return dir
}

/** Generates in this process; for Express and zod unless `options` says otherwise. */
export async function generateFrom(
  description: Description,
  options: GenerateOptions = {},
): Promise<Generated> {
  const { files: others, ...settings } = options
  const dir = scratchFolder({ ...documentOf(description), ...others })
  const input = description instanceof URL ? fileURLToPath(description) : Object.keys(documentOf(description))
  const { files, warnings } = await generate({ cwd: dir, input, output: "generated", ...settings })
  return { dir, warnings, files: Object.fromEntries(files.map((file) => [file.path, file.content])) }
}

function documentOf(description: Description): Record<string, string | object> {
  if (description instanceof URL) return {}
  if (typeof description === "string") return { "openapi.yaml": description }
  const version = "swagger" in description ? {} : { openapi: "3.1.0" }
  return { "openapi.json": { ...version, info: { title: "Test", version: "1" }, ...description } }
}

/** Bundles a file of `dir`, such as `generated/schemas.ts`, and imports it. Packages stay outside the bundle. */
export async function load({ dir }: Pick<Generated, "dir">, file: string) {
  const outfile = path.join(dir, `${file.replace(/\W/g, "-")}.bundle.mjs`)
  await build({
    entryPoints: [path.resolve(dir, file)],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    // The workspace's own tsconfig.json would lead imports to the packages' sources.
    tsconfigRaw: {},
    logLevel: "silent",
  })
  return import(pathToFileURL(outfile).href)
}
