import type { Content, NamedSchema, Operation, Schema, Template } from "@routewright/cli"

export default {
  name: "markdown",
  generate(input) {
    const blocks = [
      `# ${input.title} ${input.version}`,
      input.description,
      ...input.operations.flatMap(describeOperation),
      ...input.schemas.flatMap(describeSchema),
    ]
    return [{ path: "reference.md", content: `${blocks.filter(Boolean).join("\n\n")}\n` }]
  },
} satisfies Template

function describeOperation({ method, path, summary, parameters, body, responses }: Operation) {
  return [
    `## \`${method} ${path}\``,
    summary,
    table(
      ["Parameter", "In", "Type", "Description"],
      parameters.map((it) => [nameOf(it.name, it.required), it.in, typeOf(it.schema), it.description]),
    ),
    body && `Body: ${typesOf(body.content)}`,
    table(
      ["Status", "Body", "Description"],
      responses.map((it) => [it.status, typesOf(it.content), it.description]),
    ),
  ]
}

function describeSchema({ name, schema }: NamedSchema) {
  if (schema.kind !== "object") return [`## ${name}`, schema.description, typeOf(schema)]
  const rows = [...schema.properties].map(([key, property]) => [
    nameOf(key, schema.required.has(key)),
    typeOf(property),
    property.description,
  ])
  return [`## ${name}`, schema.description, table(["Property", "Type", "Description"], rows)]
}

function typeOf(schema: Schema): string {
  switch (schema.kind) {
    case "ref":
      return `[${schema.target.name}](#${schema.target.name.toLowerCase()})`
    case "array":
      return `list of ${schema.items ? typeOf(schema.items) : "any"}`
    case "enum":
      return schema.values.map((value) => `\`${JSON.stringify(value)}\``).join(" or ")
    case "union":
      return schema.branches.map(typeOf).join(" or ")
    case "number":
      return schema.integer ? "integer" : "number"
    default:
      return schema.kind
  }
}

function typesOf(content: readonly Content[]): string {
  return content.map(({ mediaType, schema }) => `${typeOf(schema)} as \`${mediaType}\``).join(", ")
}

function nameOf(name: string, required: boolean): string {
  return `\`${name}\`${required ? " (required)" : ""}`
}

function table(headings: string[], rows: (string | undefined)[][]): string | undefined {
  if (rows.length === 0) return undefined
  const cell = (text = "") => text.replaceAll("|", "\\|").replace(/\s+/g, " ")
  const lines = [headings, headings.map(() => "---"), ...rows]
  return lines.map((cells) => `| ${cells.map(cell).join(" | ")} |`).join("\n")
}
