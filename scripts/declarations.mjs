// The type declarations of a built checkout, in a form that lets the compiler compare two releases.
// As a command it writes them, and the list of exports, into the folder of a release:
//   node scripts/declarations.mjs <checkout> integration-tests/released/<commit>
import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"

const ENTRY_OF_OURS = /from "@routewright\/([\w-]+)(?:\/([\w-]+))?"/g

/** Each entry point's built module, by a name such as `cli` or `typescript-koa-runtime/server`. */
export function entriesOf(checkout) {
  const packages = path.join(checkout, "packages")
  return Object.fromEntries(
    fs.readdirSync(packages).flatMap((folder) => {
      const manifest = path.join(packages, folder, "package.json")
      const { exports = {} } = fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, "utf8")) : {}
      return Object.entries(exports).map(([subpath, entry]) => [
        path.posix.join(folder, subpath),
        path.join(packages, folder, entry.import ?? entry.default ?? entry),
      ])
    }),
  )
}

/** Users import from `cli` and from the runtimes of frameworks, the client, the mock and the contract tests. */
export function isPublic(entry) {
  return entry === "cli" || /^typescript-(?!common-)[\w-]+-runtime\//.test(entry)
}

/** The path of an entry's declarations among those of `declarationsOf`, without an extension. */
export function moduleOf(entry) {
  return entry.includes("/") ? entry : `${entry}/index`
}

/** The texts that the public entry points need, by path. */
export function declarationsOf(checkout) {
  const texts = {}
  const wanted = new Set(Object.keys(entriesOf(checkout)).filter(isPublic).map(moduleOf))
  for (const module of wanted) {
    const [folder, name] = module.split("/")
    const text = comparable(
      fs.readFileSync(path.join(checkout, "packages", folder, "dist", `${name}.d.ts`), "utf8"),
    )
    for (const [, relative] of text.matchAll(/from "(\..*)\.js"/g))
      wanted.add(path.posix.join(folder, relative))
    texts[`${module}.d.ts`] = text
  }
  return texts
}

/** Private members and unique symbols would make two copies of one declaration differ. */
function comparable(text) {
  return text
    .replace(ENTRY_OF_OURS, (_, folder, name = "index") => `from "../${folder}/${name}.js"`)
    .replace(/^\s*(#private|private \w+);\n/gm, "")
    .replace(/(\w+): unique symbol/g, (_, name) => `${name}: typeof Symbol.species`)
    .replace(/\/\/#[^\n]*\n|\/\*\*.*?\*\/\s*/gs, "")
}

/** The names of the types that a module of `declarationsOf` exports, with the values among them. */
export function exportedNames(texts, module) {
  const text = texts[`${module}.d.ts`]
  const own = [...text.matchAll(/^export \{(.*)\}/gm)].flatMap(
    ([, list]) => list.match(/\w+(?= *(,|$))/g) ?? [],
  )
  const others = [...text.matchAll(/^export \* from "(.*)\.js"/gm)].flatMap(([, relative]) =>
    exportedNames(texts, path.posix.join(module, "..", relative)),
  )
  return [...own, ...others]
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const [checkout, folder] = process.argv.slice(2).map((it) => path.resolve(it))
  const texts = declarationsOf(checkout)
  for (const [file, text] of Object.entries(texts)) {
    fs.mkdirSync(path.dirname(path.join(folder, "types/generated", file)), { recursive: true })
    fs.writeFileSync(path.join(folder, "types/generated", file), text)
  }
  const exports = {}
  for (const [entry, file] of Object.entries(entriesOf(checkout)).filter(([name]) => isPublic(name))) {
    const values = Object.keys(await import(pathToFileURL(file).href))
    const types = exportedNames(texts, moduleOf(entry)).filter((name) => !values.includes(name))
    exports[entry] = { values: values.join(" "), types: types.join(" ") }
  }
  fs.writeFileSync(path.join(folder, "exports.json"), `${JSON.stringify(exports, null, 2)}\n`)
}
