import type { Template } from "@routewright/core"
import type { TypeScriptOptions } from "@routewright/typescript-codegen"
import type { BuiltInTemplate } from "../settings/settings.ts"

type AnyTemplate = Template<TypeScriptOptions>

/** A run loads only the template that it uses. */
function lazily(name: BuiltInTemplate, load: () => Promise<AnyTemplate>): AnyTemplate {
  return { name, generate: async (input, options) => (await load()).generate(input, options) }
}

export const expressTemplate: AnyTemplate = lazily(
  "typescript-express",
  async () => (await import("@routewright/typescript-express")).expressTemplate,
)

export const koaTemplate: AnyTemplate = lazily(
  "typescript-koa",
  async () => (await import("@routewright/typescript-koa")).koaTemplate,
)

export const fastifyTemplate: AnyTemplate = lazily(
  "typescript-fastify",
  async () => (await import("@routewright/typescript-fastify")).fastifyTemplate,
)

export const honoTemplate: AnyTemplate = lazily(
  "typescript-hono",
  async () => (await import("@routewright/typescript-hono")).honoTemplate,
)

export const fetchTemplate: AnyTemplate = lazily(
  "typescript-fetch",
  async () => (await import("@routewright/typescript-fetch")).fetchTemplate,
)

export const mockTemplate: AnyTemplate = lazily(
  "typescript-mock",
  async () => (await import("@routewright/typescript-mock")).mockTemplate,
)

export const markdownTemplate: AnyTemplate = lazily(
  "markdown",
  async () => (await import("@routewright/markdown")).markdownTemplate,
)

export const contractTestsTemplate: AnyTemplate = lazily(
  "typescript-contract-tests",
  async () => (await import("@routewright/typescript-contract-tests")).contractTestsTemplate,
)
