import type { GeneratedFile, SecurityScheme } from "@routewright/core"
import type { RequestExamples } from "./examples.ts"
import { type Block, code, codeBlock, link, page, prose, table, text } from "./markup.ts"
import { describeOperation } from "./operations.ts"
import { MODELS, type Outline, type Section } from "./outline.ts"
import { rulesOf, SchemaText } from "./schemas.ts"

const INDEX = "index.md"

export function indexPage({ input, sections }: Outline): GeneratedFile {
  const { title, version, description, servers, securitySchemes, schemas } = input
  const blocks = [
    `# ${text(title)}`,
    version && `Version ${text(version)}`,
    prose(description),
    table(
      ["Server", "Description"],
      servers.map((it) => [code(it.url), text(it.description)]),
    ),
    table(
      ["Security scheme", "Credential", "Description"],
      securitySchemes.map((it) => [code(it.name), credentialOf(it), text(it.description)]),
    ),
    ...sections.flatMap(({ title, path, areWebhooks, entries }) => [
      `## ${link(text(title), path)}`,
      table(
        [areWebhooks ? "Webhook" : "Operation", "Summary"],
        entries.map((it) => [link(code(it.heading), `${path}#${it.anchor}`), text(it.operation.summary)]),
      ),
    ]),
    schemas.length > 0 && `## ${link(MODELS.title, MODELS.path)}`,
  ]
  return { path: INDEX, content: page(blocks) }
}

export async function sectionPage(
  outline: Outline,
  section: Section,
  examples: RequestExamples,
): Promise<GeneratedFile> {
  const { title, description, path, areWebhooks, entries } = section
  const root = path.includes("/") ? "../" : ""
  const schemas = new SchemaText((model) => `${root}${MODELS.path}#${outline.modelAnchors.get(model)}`)
  const blocks: Block[] = [`# ${text(title)}`, wayBack(outline, root), prose(description)]
  for (const { operation, heading } of entries) {
    const command = areWebhooks ? undefined : await examples.curl(operation)
    blocks.push(
      `## ${code(heading)}`,
      areWebhooks && `The API sends this request with ${code(operation.method)}.`,
      ...describeOperation(operation, schemas, command && codeBlock("sh", command)),
    )
  }
  return { path, content: page(blocks) }
}

export function modelsPage(outline: Outline): GeneratedFile {
  const schemas = new SchemaText((model) => `#${outline.modelAnchors.get(model)}`)
  const models = outline.input.schemas.flatMap(({ name, schema }) => [
    `## ${text(name)}`,
    schema.deprecated && "**Deprecated.**",
    prose(schema.description ?? schema.title),
    `Type: ${[schemas.type(schema), ...rulesOf(schema)].join(", ")}`,
    schemas.properties(schema),
  ])
  return { path: MODELS.path, content: page([`# ${MODELS.title}`, wayBack(outline, ""), ...models]) }
}

function wayBack({ input }: Outline, root: string): string {
  return link(text(input.title) || "Index", root + INDEX)
}

function credentialOf(scheme: SecurityScheme): string {
  if (scheme.type === "apiKey") return `API key in the ${scheme.in}, as ${code(scheme.parameter)}`
  if (scheme.type === "http") return `HTTP ${text(scheme.scheme)}`
  return { oauth2: "OAuth 2", openIdConnect: "OpenID Connect", mutualTLS: "Client certificate" }[scheme.type]
}
