import fs from "node:fs"
import path from "node:path"
import cli from "../../package.json" with { type: "json" }
import { foldersUpFrom, withForwardSlashes } from "../files.ts"
import { readManifest } from "../project.ts"
import type { Dependencies, Versions } from "./scaffold.ts"

export const LIBRARIES: Readonly<Record<"zod" | "joi", Versions>> = {
  zod: { zod: "^4.6.0" },
  joi: { joi: "^18.0.0" },
}

/** A new project gets Routewright from where the running copy came: a checkout, a git URL or tarballs. */
export function ownPackages(template: string): Dependencies {
  const runtime = `@routewright/${template}-runtime`
  const above = foldersUpFrom(import.meta.dirname)
  const home = above.find((folder) => fs.existsSync(path.join(folder, "package.json"))) ?? import.meta.dirname
  const name = String(readManifest(path.join(home, "package.json")).name)
  const modules = above.findLast((folder) => path.basename(folder) === "node_modules")
  const source = modules === undefined ? fileSource(home) : sourceOf(name, path.dirname(modules))

  if (source === undefined) return { dependencies: {}, devDependencies: {} }
  // The all-in-one package holds the generator too, so the build compiles in the runtime and leaves the rest.
  if (name !== cli.name) return { dependencies: {}, devDependencies: { [name]: source } }

  // A sibling's folder or tarball is named like this package's. Tarballs cannot fetch each other.
  const sources = (names: string[]): Versions =>
    Object.fromEntries(names.map((it) => [it, source.replace(/cli(?=[^/]*$)/, path.posix.basename(it))]))
  const siblings = Object.keys(cli.dependencies).filter((it) => it.startsWith("@routewright/"))
  return source.endsWith(".tgz")
    ? {
        dependencies: sources([runtime, "@routewright/typescript-common-runtime"]),
        devDependencies: sources([name, ...siblings]),
      }
    : { dependencies: sources([runtime]), devDependencies: sources([name]) }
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
