// The root package holds the code of all packages, so its version, dependencies and exports follow from theirs.
// This brings its package.json up to date; with --check it only says whether that is needed.
import fs from "node:fs"
import path from "node:path"
import { isDeepStrictEqual } from "node:util"
import { load } from "js-yaml"

const root = path.dirname(import.meta.dirname)
const read = (file) => fs.readFileSync(path.join(root, file), "utf8")

const { catalog } = load(read("pnpm-workspace.yaml"))
const packages = fs
  .readdirSync(path.join(root, "packages"))
  .filter((folder) => fs.existsSync(path.join(root, "packages", folder, "package.json")))
  .map((folder) => ({ folder, ...JSON.parse(read(`packages/${folder}/package.json`)) }))
const packageIn = (folder) => packages.find((it) => it.folder === folder)

function thirdParty(field, owners = packages) {
  const ranges = new Map()
  for (const [name, written] of owners.flatMap((it) => Object.entries(it[field] ?? {}))) {
    if (written.startsWith("workspace:")) continue
    const range = written === "catalog:" ? catalog[name] : written
    if ((ranges.get(name) ?? range) !== range)
      throw new Error(`The packages disagree on the version of ${name}.`)
    ranges.set(name, range)
  }
  return sorted(ranges)
}

function sorted(entries) {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)))
}

const dependencies = thirdParty("dependencies")
// What one package leaves to the user and another depends on is simply installed.
const peerDependencies = sorted(
  Object.entries(thirdParty("peerDependencies")).filter(([name]) => !(name in dependencies)),
)
// A user chooses the framework and the schema library. Their types stay required, and so are installed.
const chosen = Object.keys(peerDependencies).filter((name) => !name.startsWith("@types/"))
const subpaths = packages
  .filter(({ folder }) => folder.endsWith("-runtime") && folder !== "typescript-common-runtime")
  .flatMap(({ folder, exports }) =>
    Object.entries(exports).map(([subpath, entry]) => [
      path.posix.join(folder, subpath),
      moved(entry, folder),
    ]),
  )

/** An entry of a runtime's `exports`, with its conditions, for the files' place in the root package. */
function moved(entry, folder) {
  if (typeof entry === "string") return entry.replace("./dist/", `./dist/runtimes/${folder}/`)
  return Object.fromEntries(Object.entries(entry).map(([condition, it]) => [condition, moved(it, folder)]))
}

// The build compiles these in or copies from them, and npm installs only the root's dependencies before it builds.
const compiledIn = {
  ...thirdParty("devDependencies", [packageIn("core")]),
  "swagger-ui-dist": packageIn("typescript-common-runtime").devDependencies["swagger-ui-dist"],
}

const versions = new Set(packages.map((it) => it.version))
if (versions.size > 1) throw new Error("The packages differ in version. Set one with scripts/version.mjs.")

const current = JSON.parse(read("package.json"))
const wanted = {
  ...current,
  version: [...versions][0],
  // Generated code imports `needs-…` for no name, and esbuild warns of that unless it is listed here.
  sideEffects: ["./dist/generator/bin.js", "./dist/runtimes/*/needs-*"],
  exports: {
    ".": current.exports["."],
    ...Object.fromEntries(subpaths.map(([it, entry]) => [`./${it}`, entry])),
  },
  typesVersions: { "*": Object.fromEntries(subpaths.map(([it]) => [it, [`./dist/runtimes/${it}.d.cts`]])) },
  dependencies,
  devDependencies: sorted(Object.entries({ ...current.devDependencies, ...compiledIn })),
  // swagger-ui-dist depends on this only for its install script, which reports the installation. npm would run it
  // before it builds from a git URL, and cannot leave a package out, so a package without a script stands in.
  overrides: { "@scarf/scarf": `npm:ignore@${dependencies.ignore}` },
  peerDependencies,
  peerDependenciesMeta: Object.fromEntries(chosen.map((name) => [name, { optional: true }])),
}

const stale = Object.keys(wanted).filter((field) => !isDeepStrictEqual(wanted[field], current[field]))
if (stale.length > 0 && process.argv.includes("--check")) {
  console.error(`package.json is behind the packages in ${stale.join(", ")}. Run \`pnpm sync\`.`)
  process.exitCode = 1
} else if (stale.length > 0) {
  fs.writeFileSync(path.join(root, "package.json"), `${JSON.stringify(wanted, null, 2)}\n`)
}
