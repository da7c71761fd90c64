import { execFileSync } from "node:child_process"
import path from "node:path"
import MarkdownIt from "markdown-it"
import { describe, expect, test } from "vitest"
import { generateFrom } from "../support/index.ts"

const renderer = new MarkdownIt({ html: true })
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const json = (schema: object) => ({ "application/json": { schema } })

describe("a reference", async () => {
  const { files } = await generateFrom(
    {
      servers: [{ url: "https://{region}.example.com/v1", variables: { region: { default: "eu" } } }],
      tags: [{ name: "Pet care", description: "All about pets." }],
      paths: {
        "/pets/{id}": {
          put: {
            tags: ["Pet care", "pet-care"],
            security: [{ key: [] }],
            parameters: [
              { name: "id", in: "path", required: true, example: 7, schema: { type: "integer", minimum: 1 } },
              {
                name: "dry",
                in: "query",
                description: "Change nothing.",
                schema: { type: "boolean", default: false },
              },
            ],
            requestBody: { required: true, content: json(ref("Pet")) },
            responses: {
              200: { description: "Saved.", content: json({ type: "array", items: ref("pet") }) },
            },
          },
        },
        "/health": {
          get: {
            requestBody: {
              content: {
                "application/x-www-form-urlencoded": {
                  schema: { type: "object", additionalProperties: false },
                },
              },
            },
            responses: { 204: { description: "Well." } },
          },
        },
      },
      webhooks: { petSold: { post: { requestBody: { content: json(ref("Pet")) } } } },
      components: {
        securitySchemes: { key: { type: "apiKey", in: "header", name: "X-Key" } },
        schemas: {
          Pet: {
            type: "object",
            required: ["name"],
            example: { name: "Rex's" },
            properties: {
              name: { type: "string", maxLength: 20 },
              owner: { type: "object", properties: { pets: { type: "array", items: ref("Pet") } } },
            },
          },
          pet: { enum: ["cat", "dog"] },
        },
      },
    },
    { template: "markdown" },
  )
  const tagPage = files["tags/pet-care2.md"] ?? files["tags/pet-care-2.md"]

  test("has an index, a page for each tag, and the models", () => {
    expect(
      Object.keys(files)
        .filter((it) => !it.startsWith("tags/"))
        .sort(),
    ).toEqual(["index.md", "models.md", "operations.md", "webhooks.md"])
    expect(files["tags/pet-care.md"]).toContain("## `PUT /pets/{id}`")
    expect(tagPage).toContain("All about pets.")
    expect(tagPage).toContain("| `dry` | query | boolean | default `false` | Change nothing. |")
    expect(files["models.md"]).toContain("| `name` | string | required, at most 20 characters |")
    expect(files["models.md"]).toContain("| `owner.pets` | list of [Pet](#pet) |")
  })

  test("has links that all lead somewhere, also to names that differ by case", () => {
    const links = Object.entries(files).flatMap(([from, content]) =>
      [...renderer.render(content).matchAll(/href="([^"#]*)#?([^"]*)"/g)].map(([, file, anchor]) => ({
        file: file ? path.posix.join(path.posix.dirname(from), file) : from,
        anchor,
      })),
    )
    const anchors = [
      ...new Set(links.map(({ file, anchor }) => anchor && `${file.replace(/^tags.*/, "tag")}#${anchor}`)),
    ]
    expect(links.filter(({ file }) => !(file in files))).toEqual([])
    expect(anchors.filter(Boolean).sort()).toEqual([
      "models.md#pet",
      "models.md#pet-1",
      "operations.md#get-health",
      "tag#put-petsid",
      "webhooks.md#petsold",
    ])
  })

  test("leaves an optional body that can hold nothing out of the request", () => {
    expect(files["operations.md"]).toContain("```sh\ncurl 'https://eu.example.com/v1/health'\n```")
  })

  test("has a request that a shell reads as it was meant", () => {
    const [, command] = /```sh\ncurl (.*?)\n```/s.exec(tagPage) ?? []
    const words = execFileSync("sh", ["-c", `printf '%s\\0' ${command}`], { encoding: "utf8" })
    expect(words.split("\0").slice(0, -1)).toEqual([
      ...["-X", "PUT", "https://eu.example.com/v1/pets/7", "-H", "x-key: YOUR_KEY"],
      ...["-H", "content-type: application/json", "--data-raw", `{\n  "name": "Rex's"\n}`],
    ])
  })
})

test.each([
  "<script>alert(1)</script> <!-- &lt; &#60;",
  "[a](javascript:alert(1)) ![b](c) <https://example.com> [d]: e",
  "a | b \\| c `d` ``` *e* _f_ __g__ ~~h~~ snake_case \\",
  "# a\n\n- b\n1. c\n\n    d\n\n> e\n\nf\n===\n\n---\n\n```\n<b>",
])("the text %j stays text wherever it stands", async (hostile) => {
  const pagesWith = async (words: string) => {
    const schema = {
      type: "object",
      description: words,
      properties: { [words]: { enum: [words], description: words } },
    }
    const post = {
      tags: [words],
      operationId: words,
      summary: words,
      parameters: [
        { name: words, in: "query", required: true, description: words, schema: { const: words } },
      ],
      requestBody: { description: words, content: { "text/plain": { schema: { const: words } } } },
      responses: { 200: { description: words, content: json(ref("A")) } },
    }
    const info = { title: words, version: words, description: words }
    const description = { info, paths: { "/a": { post } }, components: { schemas: { A: schema } } }
    const { files } = await generateFrom(description, { template: "markdown" })
    return Object.values(files).map((content) => renderer.render(content.replace(/^<!--.*/, "")))
  }
  const structureOf = (html: string) => html.match(/<(?!\/|(?:p|br|code)\b)[^\s>]+/g)

  const pages = await pagesWith(hostile)
  expect(pages.map(structureOf)).toEqual((await pagesWith("harmless")).map(structureOf))
  const shown = renderer.utils.escapeHtml(hostile.replace(/\s+/g, " "))
  expect(pages[0]).toContain(`<h1>${shown}</h1>`)
})
