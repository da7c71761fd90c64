import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"

const shared = {
  tsconfig: fileURLToPath(new URL("tsconfig.base.json", import.meta.url)),
  dts: { oxc: true, sourcemap: false },
  fixedExtension: false,
  target: "node20.19",
  logLevel: "warn",
  checks: { legacyCjs: false, pluginTimings: false },
}

/** The generator's packages are ES modules with one entry. */
export function generatorBuild(overrides) {
  return { ...shared, entry: ["src/index.ts"], format: "esm", ...overrides }
}

// Left alone, the bundler puts its CommonJS helpers into the joi entry, which every entry would then load.
const interop = { name: "interop", test: /rolldown.runtime/ }

// With source maps on, the declarations too would point at a map, though none is written for them.
const noDeclarationMaps = {
  name: "no-declaration-maps",
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle).filter((it) => /\.d\.c?ts$/.test(it.fileName))) {
      file.code = file.code.replace(/\/\/# sourceMappingURL=.*$/, "")
    }
  },
}

/** Runtimes ship in users' programs, so each exported subpath is built as ESM and as CommonJS. */
export function runtimeBuild({ chunks = [], ...overrides } = {}) {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"))
  const entry = Object.keys(exports).map((subpath) => `src/${subpath.slice(2)}.ts`)
  const outputOptions = { codeSplitting: { groups: [interop, ...chunks] } }
  const sourceMaps = { sourcemap: true, plugins: [noDeclarationMaps] }
  return { ...shared, ...sourceMaps, entry, format: ["esm", "cjs"], outputOptions, ...overrides }
}
