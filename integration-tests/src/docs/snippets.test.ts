import fs from "node:fs"
import path from "node:path"
import { fileURLToPath } from "node:url"
import { generate } from "@routewright/cli"
import { expect, test } from "vitest"
import { STACKS, scratchFolder, typecheck } from "../support/index.ts"
import { pages, ROOT, read } from "./pages.ts"
import { SURROUNDINGS } from "./surroundings.ts"

const PETS = fileURLToPath(new URL("pets.yaml", import.meta.url))
const only = (...operationIds) => ({ filter: { include: { operationIds } } })

/** How a page's server differs from the API's open operations on Express. */
const SETTINGS = {
  "docs/security.md": only("deletePet"),
  "docs/nextjs.md": { template: "typescript-hono", ...only("getPet") },
  "docs/testing.md": only("getPet", "deletePet"),
  "docs/generated-code.md": { ...only("getPet", "petSold"), tsServerImplementationMethod: "abstract-class" },
}

const CLIENT_SETTINGS = { "docs/front-end.md": { edition: 2, emitQueries: true, emitSchemas: true } }

function blocksOf(text, language) {
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map((match) => ({
    code: match[1],
    line: text.slice(0, match.index).split("\n").length,
  }))
}

/** Some snippets show a config's keys, or a handler's last line. */
function completed(code) {
  if (code.startsWith("{")) return `export default defineConfig(${code})`
  if (!code.startsWith("return ")) return `${code}\nexport {}`
  return `export const addPet: import("./generated/generated.js").AddPet = () => { ${code} }`
}

/** A project as the page's reader has it, with a file for each snippet. */
async function projectFor(page) {
  // Next.js imports have an alias and no extension.
  const text = read(page).replaceAll('"@/api/generated/generated"', '"./generated/generated.js"')
  const snippets = blocksOf(text, "ts").map(({ code, line }) => [`line-${line}.ts`, completed(code)])
  const own = blocksOf(text, "yaml").find(({ code }) => code.startsWith("openapi:"))
  const cwd = scratchFolder({
    ...Object.fromEntries(snippets),
    ...(own && { "openapi.yaml": own.code }),
    "handlers.ts": `export declare const implementation: import("./generated/generated.js").Implementation
      export { implementation as handlers }`,
    "app-options.ts": `export declare const appOptions: Parameters<typeof import("./generated/generated.js").createApp>[0]`,
  })
  const uses = (pattern) => snippets.some(([, code]) => pattern.test(code))
  const target = (output, settings) =>
    generate({ cwd, input: own ? "openapi.yaml" : PETS, output, ...settings })

  await target("generated", {
    template: `typescript-${STACKS.find((it) => page === `docs/${it.framework}.md`)?.framework ?? "express"}`,
    emitDescription: true,
    ...(SETTINGS[page] ?? (own ? {} : { filter: { exclude: { operationIds: ["deletePet", "addOrder"] } } })),
  })
  if (uses(/client|senders/i))
    await target("api", { template: "typescript-fetch", senders: true, ...CLIENT_SETTINGS[page] })
  if (uses(/createMock/)) await target("mock", { template: "typescript-mock" })
  if (uses(/createPetsRouter/))
    await target("groups", { groupingStrategy: "first-tag", ...only("getPet", "addOrder") })
  return cwd
}

/** Leads imports of `routewright` to the built packages, for just the subpaths that it exports. */
function pathsOfRootPackage() {
  const subpaths = Object.keys(JSON.parse(read("package.json")).exports).map((it) => it.slice(2))
  return Object.fromEntries(
    subpaths.map((subpath) => {
      const [folder, file] = (subpath || "cli/index").split("/")
      return [
        path.posix.join("routewright", subpath),
        [path.join(ROOT, "packages", folder, "dist", `${file}.d.ts`)],
      ]
    }),
  )
}

test("no snippet imports what only an install from tarballs has", () => {
  const codes = pages.flatMap((page) => blocksOf(read(page), "ts").map(({ code }) => code))
  expect(codes.filter((code) => /from "@routewright\//.test(code))).toEqual([])
})

test("every TypeScript snippet compiles", async () => {
  const pageOf = new Map()
  // The tutorial's files form one project, which its own test builds.
  for (const page of pages.filter((it) => it !== "docs/tutorial.md" && blocksOf(read(it), "ts").length > 0))
    pageOf.set(await projectFor(page), page)
  const options = { paths: pathsOfRootPackage(), noUnusedLocals: false, allowUnreachableCode: true }
  const check = () => typecheck([...pageOf.keys()], options)

  // The first run tells which names each snippet takes for granted.
  const missing = (await check()).flatMap(({ file, message }) => {
    const [, name] = /(?:Cannot find name|in scope for the shorthand property) '(\w+)'/.exec(message) ?? []
    return name in SURROUNDINGS ? [[`${file} ${name}`, [file, SURROUNDINGS[name]]]] : []
  })
  for (const [file, line] of new Map(missing).values())
    fs.writeFileSync(file, `${line}\n${fs.readFileSync(file)}`)

  const faults = (await check()).map(
    ({ file, message }) => `${pageOf.get(path.dirname(file)) ?? file} ${path.basename(file)}: ${message}`,
  )
  expect(faults).toEqual([])
  expect(pageOf.size).toBeGreaterThan(10)
})
