import type { GeneratedFile, Input } from "@routewright/core"
import { literal } from "@routewright/typescript-codegen"
import { basePathOf, docsPathOf } from "./paths.ts"
import type { ServerProject } from "./project.ts"
import { requiredSchemes } from "./security.ts"

/** The app's options, which its tests share, and the entry that starts it. */
export function appFiles(project: ServerProject): GeneratedFile[] {
  const { input, router } = project
  const isSecured = requiredSchemes(input).length > 0
  const basePath = basePathOf(input)
  const docsPath = docsPathOf(input)

  const appOptions = lines(
    `import type { AppOptions } from ${project.runtime("server")}`,
    `import { description } from ${project.generated("description")}`,
    `import { ${router.factory} } from ${project.generated(router.module)}`,
    `import { handlers } from ${project.own("handlers")}`,
    isSecured && `import { security } from ${project.own("security")}`,
    "",
    "export const appOptions: AppOptions = {",
    `router: ${router.factory}(handlers${isSecured ? ", { security }" : ""}),`,
    basePath !== "" && `basePath: ${literal(basePath)},`,
    declaresErrors(input) && "// Errors are problem+json. To send the shape that the description declares:",
    declaresErrors(input) && "// formatError: (problem) => ({ body: { message: problem.detail } }),",
    "// The production build brings its own copy of the page's files.",
    `docs: { description, path: ${literal(docsPath)}, assets: process.env.DOCS_ASSETS },`,
    "}",
  )

  const server = `import { appOptions } from ${project.own("app-options")}
    import { bootstrap } from ${project.generated(project.entry)}

    const port = { host: process.env.HOST, port: Number(process.env.PORT ?? 3000) }

    bootstrap({ ...appOptions, port }).then(({ address, close }) => {
      // Requests under way may finish. A second signal ends the process at once.
      for (const signal of ["SIGTERM", "SIGINT"]) process.once(signal, () => close({ timeout: 10_000 }))
      console.log(\`Listening on http://localhost:\${address.port} (docs at ${docsPath})\`)
    })`

  return [
    { path: "src/server.ts", content: server },
    { path: "src/app-options.ts", content: appOptions },
  ]
}

function declaresErrors({ operations }: Input): boolean {
  const errors = operations
    .flatMap(({ responses }) => responses)
    .filter(({ status }) => /^(4|default)/.test(status))
  return errors.some(({ content }) => content.some(({ mediaType }) => !mediaType.includes("problem+json")))
}

function lines(...all: (string | false)[]): string {
  return all.filter((it) => it !== false).join("\n")
}
