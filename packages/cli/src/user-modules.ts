import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { fileURLToPath } from "node:url"
import type { Jiti } from "jiti"
import * as authoring from "./authoring.ts"
import { isRecord } from "./settings/checks.ts"

/**
 * What a user's config or template gets when it imports `routewright`. `generate` comes from the built
 * package, since it starts a separate run.
 */
const provided = {
  ...authoring,
  generate: async (options: unknown): Promise<unknown> =>
    (await import(new URL("index.js", import.meta.url).href)).generate(options),
}

function loaderIn(folder: string): Jiti {
  // An import would first scan the whole CommonJS bundle for its exports, which doubles the time to load it.
  const { createJiti }: typeof import("jiti") = createRequire(import.meta.url)("jiti")
  return createJiti(path.join(folder, "index.js"), {
    interopDefault: false,
    // So that these imports work even if the package is not installed in the project, as under npx.
    virtualModules: { routewright: provided, "@routewright/cli": provided },
  })
}

/** The file that a path or package name leads to from `folder`. */
export function resolveUserModule(specifier: string, folder: string): string | undefined {
  const loader = loaderIn(folder)
  const url = loader.esmResolve(specifier, { try: true })
  const file = url?.startsWith("file:") ? fileURLToPath(url) : undefined
  return file !== undefined && fs.existsSync(file) ? file : undefined
}

/** The default export of a file that `importUserModule` can load. */
export async function importUserFile(file: string, onSource: (file: string) => void): Promise<unknown> {
  return defaultOf(await importUserModule(file, onSource))
}

/**
 * The exports of a TypeScript or JavaScript file, ESM or CommonJS. The project's own files are
 * evaluated anew on each call and named to `onSource`, so that watching can follow them.
 */
export async function importUserModule(file: string, onSource: (file: string) => void): Promise<unknown> {
  const loader = loaderIn(path.dirname(file))
  if (isInstalled(file)) return loader.import(file)

  const loadedBefore = new Set(Object.keys(loader.cache))
  try {
    // Transpile JavaScript too: Node's own import would cache the file, and watching could not reload it.
    const options = { filename: file, async: true, forceTranspile: true }
    return await loader.evalModule(fs.readFileSync(file, "utf8"), options)
  } finally {
    for (const loaded of Object.keys(loader.cache)) {
      if (loadedBefore.has(loaded) || isInstalled(loaded)) continue
      onSource(loaded)
      delete loader.cache[loaded]
    }
  }
}

function isInstalled(file: string): boolean {
  return file.split(/[\\/]/).includes("node_modules")
}

/** Node wraps a CommonJS module that was compiled from ESM in a second `default`. */
function defaultOf(exported: unknown): unknown {
  if (!isRecord(exported)) return exported
  if ("default" in exported) return defaultOf(exported.default)
  return exported.__esModule ? undefined : exported
}
