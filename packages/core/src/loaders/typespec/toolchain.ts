import { existsSync, realpathSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import type * as Compiler from "@typespec/compiler"
import type * as Http from "@typespec/http"
import type * as Routing from "@typespec/http/experimental"
import type * as OpenApi from "@typespec/openapi"
import type * as Emitter from "@typespec/openapi3"
import { decode } from "../read/decode.ts"
import { readLocal } from "../read/local.ts"

export interface Toolchain {
  readonly compiler: typeof Compiler
  readonly http: typeof Http
  readonly routing: typeof Routing
  readonly openapi: typeof OpenApi
  readonly emitter: typeof Emitter
  readonly host: Compiler.CompilerHost
}

const NEEDED = ["compiler", "http", "openapi3"]
const LIBRARY = /^.*[\\/]node_modules[\\/]@typespec[\\/]([\w-]+)(.*)$/

/**
 * The project's own TypeSpec if it has all that is needed, and otherwise ours, since versions do not mix.
 * Adds each source file that the compiler reads to `files`.
 */
export async function loadToolchain(entry: string, files: Set<string>): Promise<Toolchain> {
  const isOwn = NEEDED.every((name) => folderOf(name, entry))
  const { resolve } = createRequire(isOwn ? entry : import.meta.url)
  const load = (name: string, find = resolve) => import(pathToFileURL(find(`@typespec/${name}`)).href)
  const compiler: typeof Compiler = await load("compiler")
  const actual = isOwn ? (path: string) => path : toOurLibraries
  const { NodeHost } = compiler
  const host: Compiler.CompilerHost = {
    ...NodeHost,
    stat: (path) => NodeHost.stat(actual(path)),
    realpath: (path) => NodeHost.realpath(actual(path)),
    async readFile(path) {
      if (!/\.tsp$/i.test(path) && path !== compiler.normalizePath(entry))
        return NodeHost.readFile(actual(path))
      if (!/[\\/]node_modules[\\/]/.test(path)) files.add(join(path))
      return compiler.createSourceFile(decode(readLocal(actual(path)), path), path)
    },
    getSourceFileKind: (path) =>
      path === compiler.normalizePath(entry) ? "typespec" : NodeHost.getSourceFileKind(path.toLowerCase()),
  }
  // A peer of the emitter, which the project need not list.
  const openapi = await load("openapi", createRequire(resolve("@typespec/openapi3")).resolve)
  return {
    compiler,
    host,
    http: await load("http"),
    routing: await load("http/experimental"),
    openapi,
    emitter: await load("openapi3"),
  }
}

/** Sends a path inside any installation of a `@typespec` package to our copy, if we have one. */
function toOurLibraries(path: string): string {
  const [, name, rest = ""] = LIBRARY.exec(path) ?? []
  const folder = name && folderOf(name, fileURLToPath(import.meta.url))
  return folder ? folder + rest : path
}

/** Looks only in the folders above `from`, as the compiler does; Node would also heed NODE_PATH. */
function folderOf(name: string, from: string): string | undefined {
  const parent = dirname(from)
  const folder = join(parent, "node_modules", "@typespec", name)
  if (existsSync(folder)) return realpathSync(folder)
  return parent === from ? undefined : folderOf(name, parent)
}
