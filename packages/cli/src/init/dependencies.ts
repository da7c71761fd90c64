import fs from "node:fs"
import path from "node:path"
import cli from "../../package.json" with { type: "json" }
import { foldersUpFrom, withForwardSlashes } from "../files.ts"
import { readManifest } from "../project.ts"
import type { Versions } from "./scaffold.ts"

export const LIBRARIES: Readonly<Record<"zod" | "joi", Versions>> = {
  zod: { zod: "^4.6.0" },
  joi: { joi: "^18.0.0" },
}

/** A new project gets Routewright from where the running copy came: a checkout, a git URL or tarballs. */
export function ownPackages(template: string): Record<"runtime" | "generator", Versions> {
  const runtime = `@routewright/${template}-runtime`
  const above = foldersUpFrom(import.meta.dirname)
  const home = above.find((folder) => fs.existsSync(path.join(folder, "package.json"))) ?? import.meta.dirname
  const name = String(readManifest(path.join(home, "package.json")).name)
  const modules = above.findLast((folder) => path.basename(folder) === "node_modules")
  const source = modules === undefined ? fileSource(home) : sourceOf(name, path.dirname(modules))

  if (source === undefined) return { runtime: {}, generator: {} }
  if (name !== cli.name) return { runtime: { [name]: source }, generator: {} }

  // A sibling's folder or tarball is named like this package's. Tarballs cannot fetch each other.
  const sources = (names: string[]): Versions =>
    Object.fromEntries(names.map((it) => [it, source.replace(/cli(?=[^/]*$)/, path.posix.basename(it))]))
  const siblings = Object.keys(cli.dependencies).filter((it) => it.startsWith("@routewright/"))
  const common = "@routewright/typescript-common-runtime"
  return source.endsWith(".tgz")
    ? {
        runtime: sources([runtime, common]),
        generator: sources([name, ...siblings.filter((it) => it !== common)]),
      }
    : { runtime: sources([runtime]), generator: sources([name]) }
}

/** Undefined for a global installation, which keeps no record of where it came from. */
function sourceOf(name: string, installer: string): string | undefined {
  const file = path.join(installer, "package.json")
  const source = fs.existsSync(file) ? readManifest(file).dependencies[name] : undefined
  return source?.startsWith("file:")
    ? fileSource(path.resolve(installer, source.slice("file:".length)))
    : source
}

function fileSource(file: string): string {
  return `file:${withForwardSlashes(file)}`
}
