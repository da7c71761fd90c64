import fs from "node:fs"
import path from "node:path"
import type { TypeScriptOptions } from "@routewright/typescript-codegen"
import type { TsConfigJson } from "get-tsconfig"
import { GenerationError, messageOf } from "./errors.ts"
import { foldersUpFrom, readJson } from "./files.ts"
import { isRecord } from "./settings/checks.ts"
import { shown } from "./wording.ts"

/** What a package.json says that matters here. */
export interface Manifest {
  readonly name: unknown
  readonly version: unknown
  readonly type: unknown
  /** Of every kind. */
  readonly dependencies: Readonly<Record<string, string>>
}

export function readManifest(file: string): Manifest {
  const json = reading(file, () => readJson(file))
  const fields = isRecord(json) ? json : {}
  const { peerDependencies, optionalDependencies, devDependencies, dependencies } = fields
  return {
    name: fields.name,
    version: fields.version,
    type: fields.type,
    dependencies: Object.assign({}, peerDependencies, optionalDependencies, devDependencies, dependencies),
  }
}

/** How code in `folder` must write its imports, going by the package.json and tsconfig.json around it. */
export async function importStyleIn(
  folder: string,
  options: { templateName: string; isEsmProject: boolean | undefined; onSource: (file: string) => void },
): Promise<Pick<TypeScriptOptions, "importExtension" | "runtimePrefix">> {
  const manifestFiles = filesUpFrom(folder, "package.json")
  const [tsconfig] = filesUpFrom(folder, "tsconfig.json")
  for (const file of [...manifestFiles, ...(tsconfig ? [tsconfig] : [])]) options.onSource(file)

  const manifests = manifestFiles.map(readManifest)
  const runtimePrefix = runtimePrefixFor(manifests, `@routewright/${options.templateName}-runtime`)
  if (options.isEsmProject === false) return { runtimePrefix, importExtension: "" }

  const compiler = tsconfig === undefined ? {} : await compilerOptionsFor(folder, tsconfig, manifestFiles[0])
  if (compiler.allowImportingTsExtensions || compiler.rewriteRelativeImportExtensions) {
    return { runtimePrefix, importExtension: ".ts" }
  }
  // Not every bundler finds a .ts file by its .js name, and all find it by its bare one.
  const isBundled = compiler.moduleResolution === "bundler" && compiler.noEmit
  const isEsm = options.isEsmProject ?? (manifests[0]?.type === "module" && !isBundled)
  return { runtimePrefix, importExtension: isEsm ? ".js" : "" }
}

function runtimePrefixFor(
  manifests: readonly Manifest[],
  runtime: string,
): TypeScriptOptions["runtimePrefix"] {
  const nearest = manifests.find(
    ({ dependencies }) => runtime in dependencies || "routewright" in dependencies,
  )
  return nearest && !(runtime in nearest.dependencies) ? "routewright/" : "@routewright/"
}

async function compilerOptionsFor(
  folder: string,
  file: string,
  manifest = file,
): Promise<TsConfigJson.CompilerOptions> {
  const { createFilesMatcher, parseTsconfig } = await import("get-tsconfig")
  const read = (from: string) => ({ path: from, config: reading(from, () => parseTsconfig(from)) })
  const nearest = read(file)
  // A tsconfig.json may be only a list of others, of which one includes the folder.
  const referenced = (nearest.config.references ?? [])
    .map((reference) => path.resolve(path.dirname(file), reference.path))
    .map((to) => (to.endsWith(".json") ? to : path.join(to, "tsconfig.json")))
    .filter((to) => fs.existsSync(to))
    .map(read)
  const owner = [nearest, ...referenced].find((it) => createFilesMatcher(it)(path.join(folder, "models.ts")))
  // One that does not include the folder still compiles what its files import, but not in another package.
  const isInPackage = path.dirname(file).length >= path.dirname(manifest).length
  return (owner ?? (isInPackage ? nearest : undefined))?.config.compilerOptions ?? {}
}

function filesUpFrom(folder: string, name: string): string[] {
  return foldersUpFrom(folder)
    .map((it) => path.join(it, name))
    .filter((file) => fs.existsSync(file))
}

function reading<T>(file: string, read: () => T): T {
  try {
    return read()
  } catch (cause) {
    throw new GenerationError(`Cannot read ${shown(file)}: ${messageOf(cause)}`, { cause })
  }
}
