import type { GeneratedFile } from "@routewright/core"
import { literal } from "@routewright/typescript-codegen"
import type { Generated } from "../pipeline.ts"
import { LIBRARIES, ownPackages } from "./dependencies.ts"
import { importOf, type Scaffold } from "./scaffold.ts"

const buildConfig: GeneratedFile = {
  path: "tsdown.config.mjs",
  content: `// What is in devDependencies is compiled in, with its types, so the package does not depend on Routewright.
export default { entry: "src/index.ts", platform: "browser", dts: true, deps: { onlyBundle: false } }
`,
}

/** A package that holds the client, to be packed or published. */
export function clientScaffold(library: "zod" | "joi", output: string): Scaffold {
  const own = ownPackages("typescript-fetch")
  const entry = { types: "./dist/index.d.ts", default: "./dist/index.js" }
  const exportOf = (file: string, generated: Generated) => importOf(`${output}/${file}`, generated.options)
  return {
    fields: {
      version: "0.1.0",
      type: "module",
      sideEffects: false,
      files: ["dist"],
      exports: { ".": entry },
    },
    scripts: {
      generate: { command: "routewright" },
      build: {
        command: "routewright && tsc && tsdown",
        needs: { tsdown: "~0.21.10" },
        files: () => [buildConfig],
      },
      prepack: { command: "npm run build" },
    },
    firstStep: () => "npm pack",
    dependencies: LIBRARIES[library],
    compiledIn: own.runtime,
    // tsdown writes the types with the compiler's JavaScript API, which version 7 does not have.
    devDependencies: { ...own.generator, typescript: "^5.9.0" },
    compilerOptions: { types: [], noEmit: true },
    targets: [{ output, template: "typescript-fetch" }],
    sources: (generated) => [
      {
        path: "src/index.ts",
        content: `export * from ${literal(`${generated.options.runtimePrefix}typescript-fetch-runtime/errors`)}
          ${needsToken(generated) ? `export { clientCredentials } from ${literal(`${generated.options.runtimePrefix}typescript-fetch-runtime/client`)}` : ""}
          export * from ${exportOf("client", generated)}
          export type * from ${exportOf("models", generated)}`,
      },
    ],
  }
}

function needsToken({ input }: Generated): boolean {
  return input.securitySchemes.some(({ type }) => type === "oauth2")
}
