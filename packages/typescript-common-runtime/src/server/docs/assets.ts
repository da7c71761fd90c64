const PACKAGE = "swagger-ui-dist"

/** The files of the package that the page uses, with their media types. */
export const ASSETS: Readonly<Record<string, string>> = {
  "swagger-ui-bundle.js": "text/javascript",
  "swagger-ui.css": "text/css",
  "oauth2-redirect.html": "text/html",
  "oauth2-redirect.js": "text/javascript",
}

/** Gives a reader of the assets, or throws at once if they are not there. Node's modules load only now. */
export function openAssets(folder: string | undefined): (name: string) => Promise<Uint8Array> {
  const fs = process.getBuiltinModule("node:fs")
  const found = folder ?? installedFolder()
  if (found === undefined) {
    throw new Error(`The \`docs\` option needs the package ${PACKAGE}. Run \`npm install ${PACKAGE}\`.`)
  }
  const missing = Object.keys(ASSETS).filter((name) => !fs.existsSync(`${found}/${name}`))
  if (missing.length > 0) {
    throw new Error(
      `The \`docs\` option needs ${missing.join(", ")} from ${PACKAGE} 5.30 or newer in ${found}.`,
    )
  }
  return (name) => fs.promises.readFile(`${found}/${name}`)
}

function installedFolder(): string | undefined {
  const { createRequire } = process.getBuiltinModule("node:module")
  const { dirname, resolve } = process.getBuiltinModule("node:path")
  for (const origin of [import.meta.url, resolve("package.json")]) {
    try {
      return dirname(createRequire(origin).resolve(`${PACKAGE}/package.json`))
    } catch {
      // In a bundle, or under a strict package manager, only the project itself may see the package.
    }
  }
  return undefined
}
