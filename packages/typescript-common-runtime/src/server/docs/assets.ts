// Node's modules are loaded inside the functions, so that a server without the page runs on any host.
import files from "./swagger-ui.json" with { type: "json" }

const PACKAGE = "swagger-ui-dist"

/** The files of Swagger UI that the page uses, with their media types. */
export const ASSETS: Readonly<Record<string, string>> = files.served

/** Gives a reader of the assets, or throws at once if they are not there. */
export function openAssets(folder: string = defaultFolder()): (name: string) => Promise<Uint8Array> {
  const missing = missingIn(folder)
  if (missing.length > 0) {
    throw new Error(
      `The \`docs\` option needs ${missing.join(", ")} from ${PACKAGE} 5.30 or newer in ${folder}.`,
    )
  }
  return (name) => process.getBuiltinModule("node:fs").promises.readFile(`${folder}/${name}`)
}

/**
 * Copies the files of the reference page, with their licenses, into `folder`. Call it in the build of a bundled
 * server, and give the folder to the server as `docs.assets`.
 */
export function copyDocsAssets(folder: string): void {
  const fs = process.getBuiltinModule("node:fs")
  const source = defaultFolder()
  const licenses = files.licenses.filter((name) => fs.existsSync(`${source}/${name}`))
  fs.mkdirSync(folder, { recursive: true })
  for (const name of [...Object.keys(ASSETS), ...licenses]) {
    fs.copyFileSync(`${source}/${name}`, `${folder}/${name}`)
  }
}

/** A swagger-ui-dist that the user has installed wins over the copy in our own `dist`. */
function defaultFolder(): string {
  const { createRequire } = process.getBuiltinModule("node:module")
  const { dirname, resolve } = process.getBuiltinModule("node:path")
  const { fileURLToPath } = process.getBuiltinModule("node:url")
  const installedFor = (origin: string) => dirname(createRequire(origin).resolve(`${PACKAGE}/package.json`))
  const fromHere = (folder: string) => resolve(dirname(fileURLToPath(import.meta.url)), folder)
  const places = [
    () => installedFor(import.meta.url),
    // In a bundle, or under a strict package manager, only the project itself may see the package.
    () => installedFor(resolve("package.json")),
    () => fromHere("swagger-ui"),
    // The package `routewright` has its code one folder deeper.
    () => fromHere("../swagger-ui"),
  ]
  for (const place of places) {
    try {
      const folder = place()
      if (missingIn(folder).length === 0) return folder
    } catch {
      // The package is not installed, or this is a CommonJS bundle, which has no `import.meta.url`.
    }
  }
  throw new Error(
    "The `docs` option cannot find the files of its page, which a bundle leaves behind. " +
      `Copy them in your build with \`copyDocsAssets(folder)\` and set \`docs.assets\`, or install ${PACKAGE}.`,
  )
}

function missingIn(folder: string): string[] {
  const { existsSync } = process.getBuiltinModule("node:fs")
  return Object.keys(ASSETS).filter((name) => !existsSync(`${folder}/${name}`))
}
