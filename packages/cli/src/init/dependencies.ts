import fs from "node:fs"
import path from "node:path"
import cli from "../../package.json" with { type: "json" }
import { foldersUpFrom, withForwardSlashes } from "../files.ts"
import { readManifest } from "../project.ts"

type Versions = Record<string, string>

export interface Dependencies {
  readonly dependencies: Versions
  readonly devDependencies: Versions
}

const tools = { "@types/node": "^20.19.0", tsx: "^4.20.0", typescript: "^7.1.0" }

const libraries = { zod: { zod: "^4.6.0" }, joi: { joi: "^18.0.0" } }

const frameworks = {
  "typescript-express": { packages: { express: "^5.1.0" }, types: { "@types/express": "^5.0.0" } },
  "typescript-koa": {
    packages: { "@koa/router": "^15.0.0", koa: "^3.0.0" },
    types: { "@types/koa": "^3.0.0" },
  },
}

export function dependenciesFor(
  template: keyof typeof frameworks,
  library: keyof typeof libraries,
): Dependencies {
  const own = ownPackages(`@routewright/${template}-runtime`)
  const { packages, types } = frameworks[template]
  return {
    dependencies: sorted({ ...own.dependencies, ...packages, ...libraries[library] }),
    devDependencies: sorted({ ...own.devDependencies, ...types, ...tools }),
  }
}

/** A new project gets Routewright from where the running copy came: a checkout, a git URL or tarballs. */
function ownPackages(runtime: string): Dependencies {
  const above = foldersUpFrom(import.meta.dirname)
  const home = above.find((folder) => fs.existsSync(path.join(folder, "package.json"))) ?? import.meta.dirname
  const name = String(readManifest(path.join(home, "package.json")).name)
  const modules = above.findLast((folder) => path.basename(folder) === "node_modules")
  const source = modules === undefined ? fileSource(home) : sourceOf(name, path.dirname(modules))

  if (source === undefined) return { dependencies: {}, devDependencies: {} }
  if (name !== cli.name) return { dependencies: { [name]: source }, devDependencies: {} }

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

function sorted(versions: Versions): Versions {
  return Object.fromEntries(Object.entries(versions).sort(([a], [b]) => (a < b ? -1 : 1)))
}
