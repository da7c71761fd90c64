import fs from "node:fs"
import path from "node:path"
import type { GeneratedFile } from "@routewright/core"
import cli from "../../package.json" with { type: "json" }
import { GenerationError } from "../errors.ts"
import { foldersUpFrom } from "../files.ts"
import { readManifest } from "../project.ts"
import { shown } from "../wording.ts"
import { runtimeImportsOf } from "./imports.ts"
import { NEEDED_VERSION } from "./needed.ts"

/** Refuses files that would import too old a runtime from `folder`. One that is not installed yet is no fault. */
export function checkInstalledRuntimes(files: readonly GeneratedFile[], folder: string): void {
  const names = files
    .flatMap(runtimeImportsOf)
    .map(({ runtime }) => (runtime.startsWith("@") ? runtime : "routewright"))
  for (const name of new Set(names)) {
    const manifest = foldersUpFrom(folder)
      .map((above) => path.join(above, "node_modules", name, "package.json"))
      .find((file) => fs.existsSync(file))
    if (manifest === undefined) continue
    const { version } = readManifest(manifest)
    if (typeof version !== "string" || !isTooOld(version)) continue
    throw new GenerationError(
      `The code for ${shown(folder)} needs ${name} ${NEEDED_VERSION} or newer, ` +
        `but ${shown(path.dirname(manifest))} is ${version}. ` +
        `Install ${name} ${cli.version}, which is this generator's version, and run again.`,
    )
  }
}

function isTooOld(version: string): boolean {
  const minorRelease = version.split(".", 2).join(".")
  return minorRelease.localeCompare(NEEDED_VERSION, "en", { numeric: true }) < 0
}
