import type { GeneratedFile, Input } from "@routewright/core"
import type { Generated } from "../../pipeline.ts"
import type { ServerTemplate } from "../../settings/settings.ts"
import { LIBRARIES, ownPackages } from "../dependencies.ts"
import type { Scaffold, Versions } from "../scaffold.ts"
import { appFiles } from "./app.ts"
import { handlerFiles } from "./handlers.ts"
import { ServerProject } from "./project.ts"
import { securityFiles, verifiesTokens } from "./security.ts"
import { SENDERS_TARGET, senderFiles, sentBy } from "./senders.ts"
import { testFiles } from "./test-files.ts"

const FRAMEWORKS: Readonly<Record<ServerTemplate, { packages: Versions; types?: Versions }>> = {
  "typescript-express": { packages: { express: "^5.1.0" }, types: { "@types/express": "^5.0.0" } },
  "typescript-koa": {
    packages: { "@koa/router": "^15.0.0", koa: "^3.0.0" },
    types: { "@types/koa": "^3.0.0" },
  },
  "typescript-fastify": { packages: { fastify: "^5.6.0" } },
  "typescript-hono": { packages: { "@hono/node-server": "^2.0.0", hono: "^4.12.13" } },
}

const TSX = { tsx: "^4.20.0" }

const buildScript = (project: ServerProject): GeneratedFile => ({
  path: "build.mjs",
  content: `// Builds dist/server.js, which runs with only the "dependencies" of package.json installed.
import { readFileSync } from "node:fs"
import { build } from "esbuild"
import { copyDocsAssets } from ${project.runtime("server")}

const { type, dependencies = {} } = JSON.parse(readFileSync("package.json", "utf8"))

await build({
  entryPoints: ["src/server.ts"],
  outfile: type === "module" ? "dist/server.js" : "dist/server.mjs",
  bundle: true,
  sourcemap: true,
  platform: "node",
  format: "esm",
  external: Object.keys(dependencies).filter((name) => !/^@?routewright\\b/.test(name)),
  banner: {
    js: \`const require = process.getBuiltinModule("node:module").createRequire(import.meta.url)
process.env.DOCS_ASSETS ??= import.meta.dirname + "/docs"\`,
  },
})

copyDocsAssets("dist/docs")
`,
})

export function serverScaffold(
  template: ServerTemplate,
  library: "zod" | "joi",
  output: string,
  input: Input,
): Scaffold {
  const own = ownPackages(template)
  const sends = sentBy(input).length > 0
  const projectOf = (generated: Generated) => new ServerProject(template, output, generated)
  const { packages, types } = FRAMEWORKS[template]
  // Fastify alone takes most of the 20 MB that a production install should stay under.
  const isLibraryCompiledIn = template === "typescript-fastify"
  return {
    // esbuild, which tsx also uses, works without its install script.
    fields: { private: true, type: "module", allowScripts: { esbuild: false, fsevents: false } },
    scripts: {
      generate: { command: "routewright" },
      dev: {
        command: 'routewright --watch --run "tsx watch --clear-screen=false src/server.ts"',
        needs: TSX,
      },
      start: { command: "node --import tsx src/server.ts", needs: TSX },
      test: {
        command: "node run-tests.mjs",
        needs: TSX,
        files: (generated) => testFiles(projectOf(generated)),
      },
      build: {
        command: "routewright && tsc --noEmit && node build.mjs",
        needs: { esbuild: "^0.28.0" },
        files: (generated) => [buildScript(projectOf(generated))],
      },
    },
    firstStep: (scripts) => (scripts.has("start") ? "npm start" : "npx tsx src/server.ts"),
    dependencies: {
      ...packages,
      ...(verifiesTokens(input) && { jose: "^6.0.0" }),
      ...(!isLibraryCompiledIn && LIBRARIES[library]),
    },
    compiledIn: {
      ...own.runtime,
      ...(sends && ownPackages("typescript-fetch").runtime),
      ...(isLibraryCompiledIn && LIBRARIES[library]),
    },
    devDependencies: {
      ...own.generator,
      ...types,
      "@types/node": "^20.19.0",
      typescript: "^7.1.0",
    },
    compilerOptions: { types: ["node"], rootDir: output.startsWith("src/") ? "src" : ".", outDir: "dist" },
    targets: [{ output, template, emitDescription: true }, ...(sends ? [SENDERS_TARGET] : [])],
    sources: (generated) =>
      [appFiles, handlerFiles, securityFiles, senderFiles].flatMap((filesOf) =>
        filesOf(projectOf(generated)),
      ),
  }
}
