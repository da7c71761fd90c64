import type { GeneratedFile, Input, Operation } from "@routewright/core"
import { literal } from "@routewright/typescript-codegen"
import type { Generated } from "../../pipeline.ts"
import { fromSrc } from "../scaffold.ts"
import { schemesRequiredBy, webhooksModuleOf } from "./handlers.ts"
import { basePathOf, docsPathOf } from "./paths.ts"

/** The app's options, which its tests share, and the entry that starts it. */
export function appFiles(template: string, output: string, generated: Generated): GeneratedFile[] {
  const { input, options } = generated
  const from = (module: string) => fromSrc(module, generated)
  const isSecured = (operations: readonly Operation[]) => schemesRequiredBy(operations).length > 0
  const router = (start: string, operations: readonly Operation[]) =>
    `${start}${isSecured(operations) ? ", { security }" : ""})`
  const api = router("createRouter(handlers", input.operations)
  const hasWebhooks = input.webhooks.length > 0
  const areApart = webhooksModuleOf(generated) === "webhooks"
  const basePath = basePathOf(input)
  const docsPath = docsPathOf(input)

  const appOptions = lines(
    `import type { AppOptions } from ${literal(`${options.runtimePrefix}${template}-runtime/server`)}`,
    `import { description } from ${from(`${output}/description`)}`,
    `import { createRouter${hasWebhooks && !areApart ? ", createWebhooksRouter" : ""} } from ${from(`${output}/generated`)}`,
    areApart && `import { createWebhooksRouter } from ${from(`${output}/webhooks`)}`,
    `import { handlers${isSecured([...input.operations, ...input.webhooks]) ? ", security" : ""} } from ${from("src/handlers")}`,
    hasWebhooks && `import { webhookHandlers } from ${from("src/webhook-handlers")}`,
    "",
    "export const appOptions: AppOptions = {",
    `router: ${hasWebhooks ? `[${api}, ${router("createWebhooksRouter(webhookHandlers", input.webhooks)}]` : api},`,
    basePath !== "" && `basePath: ${literal(basePath)},`,
    declaresErrors(input) && "// Errors are problem+json. To send the shape that the description declares:",
    declaresErrors(input) && "// formatError: (problem) => ({ body: { message: problem.detail } }),",
    "// The production build brings its own copy of the page's files.",
    `docs: { description, path: ${literal(docsPath)}, assets: process.env.DOCS_ASSETS },`,
    "}",
  )

  const server = `import { appOptions } from ${from("src/app-options")}
    import { bootstrap } from ${from(`${output}/generated`)}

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
