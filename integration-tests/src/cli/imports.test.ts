import { generate } from "@routewright/cli"
import { expect, it } from "vitest"
import { createProject, description, type Files } from "./project.ts"

async function generatedIn(files: Files, tsIsEsmProject?: boolean) {
  const project = createProject({ "api.json": description("pets/listPets"), ...files })
  const places = { cwd: project.folder, input: "api.json", output: "app/src/generated" }
  await generate({ ...places, groupingStrategy: "first-tag", tsIsEsmProject })
  return project.read("app/src/generated/index.ts")
}

const esm = { "app/package.json": { type: "module" } }
const commonJs = { "app/package.json": {} }
const tsconfig = (compilerOptions: object) => ({ "app/tsconfig.json": { compilerOptions } })
const withTsExtensions = { compilerOptions: { allowImportingTsExtensions: true } }

it.each<[string, Files, string, boolean?]>([
  ["CommonJS", { ...commonJs, ...tsconfig({ module: "nodenext" }) }, ""],
  ["an ES module", esm, ".js"],
  ["a bundled one", { ...esm, ...tsconfig({ module: "preserve", noEmit: true }) }, ""],
  ["one that tsc emits", { ...esm, ...tsconfig({ module: "esnext", moduleResolution: "bundler" }) }, ".js"],
  ["one that rewrites extensions", { ...esm, ...tsconfig({ rewriteRelativeImportExtensions: true }) }, ".ts"],
  [
    "a tsconfig.json with comments and extends",
    { ...esm, "base.json": withTsExtensions, "app/tsconfig.json": '// a\n{ "extends": "../base", /* b */ }' },
    ".ts",
  ],
  [
    "a tsconfig.json of references",
    {
      ...esm,
      "app/tsconfig.json": { files: [], references: [{ path: "./tools.json" }, { path: "./app.json" }] },
      "app/tools.json": { include: ["tools"] },
      "app/app.json": { ...withTsExtensions, include: ["src"] },
    },
    ".ts",
  ],
  [
    "another package's tsconfig.json",
    { ...esm, "tsconfig.json": { ...withTsExtensions, include: ["x"] } },
    ".js",
  ],
  ["CommonJS said to be ESM", commonJs, ".js", true],
  ["ESM said not to be", { ...esm, "app/tsconfig.json": withTsExtensions }, "", false],
])("writes relative imports for %s", async (_, files, extension, isEsm) => {
  expect(await generatedIn(files, isEsm)).toContain(`from "./routes/pets${extension}"`)
})

const scoped = "@routewright/typescript-express-runtime"
const allInOne = "routewright/typescript-express-runtime"

it.each<[Files, string]>([
  [commonJs, scoped],
  [{ "app/package.json": { dependencies: { routewright: "*" } } }, allInOne],
  [{ ...esm, "package.json": { devDependencies: { routewright: "*" } } }, allInOne],
  [
    { "app/package.json": { dependencies: { [scoped]: "*" }, devDependencies: { routewright: "*" } } },
    scoped,
  ],
])("with %j imports from %s", async (files, runtime) => {
  expect(await generatedIn(files)).toContain(`from "${runtime}/server"`)
})

it("names a tsconfig.json that it cannot follow", async () => {
  const broken = { "app/tsconfig.json": { extends: "./missing.json" } }
  await expect(generatedIn(broken)).rejects.toThrow(/Cannot read .*tsconfig\.json.*missing\.json/)
})
