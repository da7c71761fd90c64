import { generate } from "@routewright/cli"
import { expect, it } from "vitest"
import { createProject, description, type Files } from "./project.ts"

const ref = ($ref: string) => ({ $ref })
const object = (properties: object, fields = {}) => ({ type: "object", properties, ...fields })
const reply = (schema: object) => ({ description: "", content: { "application/json": { schema } } })
const getting = (schema: object) => ({ get: { responses: { 200: reply(schema) } } })
const api = (paths: object, fields = {}) => ({ ...description(), paths, ...fields })

const descriptions: Record<string, Files> = {
  "files whose names collide, with cycles and a discriminator": {
    "api.json": api(
      {
        "/a": ref("paths/a.json"),
        "/b": ref("paths/a.json"),
        "/c": getting({
          oneOf: [ref("a/pet.json"), ref("b/big dog.json")],
          discriminator: { propertyName: "kind" },
        }),
        "/d": getting({ type: "object", properties: ref("common.json#/fields") }),
      },
      {
        components: {
          schemas: { pet: object({ id: { type: "string" } }), Dog: ref("b/pet.json") },
          responses: { Gone: ref("gone.json") },
        },
      },
    ),
    "paths/a.json": {
      get: {
        responses: {
          200: reply(ref("../b/pet.json#/properties/toy")),
          404: ref("../common.json#/components/responses/Missing"),
          410: ref("../gone.json"),
        },
      },
    },
    "gone.json": reply(object({ since: { type: "string" } })),
    "common.json": {
      components: { responses: { Missing: reply(object({ why: ref("api.json#/components/schemas/pet") })) } },
      fields: { size: { type: "integer" } },
    },
    "a/pet.json": object({ kind: { type: "string" }, friend: ref("../b/pet.json") }),
    "b/pet.json": object({ toy: object({ owner: ref("../a/pet.json") }) }),
    "b/big dog.json": object({ kind: { type: "string" } }),
  },
  "dynamic and recursive references": {
    "api.json": api(
      { "/a": getting(ref("notes.json")), "/b": getting(ref("tree.json")) },
      { components: { schemas: { Note: object({ text: { type: "string" } }) } } },
    ),
    "notes.json": {
      ...ref("page.json"),
      $defs: { item: { $dynamicAnchor: "item", ...ref("api.json#/components/schemas/Note") } },
    },
    "page.json": {
      type: "array",
      items: { $dynamicRef: "#item" },
      $defs: { item: { $dynamicAnchor: "item" } },
    },
    "tree.json": object({ left: { $recursiveRef: "#" } }, { $recursiveAnchor: true }),
  },
  "Swagger 2.0": {
    "api.yaml": `swagger: "2.0"
info: {title: Old, version: "1"}
paths:
  /a:
    get:
      parameters:
        - {name: Authorization, in: header, type: string}
        - {name: id, in: query, type: integer, format: int64, maximum: 9007199254740993}
      responses:
        200: {description: "", schema: {$ref: "#/definitions/Pet"}}
        404: {description: "", schema: {$ref: "#/responses/Missing/schema"}}
responses:
  Missing: {description: "", schema: {type: object, properties: {tag: {$ref: tag.json}}}}
definitions:
  Pet: {type: object, properties: {tag: {$ref: tag.json}}}`,
    "tag.json": { type: "string", "x-nullable": true },
  },
}

it.each(Object.entries(descriptions))("gives the same code from a bundle of %s", async (_, files) => {
  const project = createProject(files)
  const [entry] = Object.keys(files)
  const output = entry.endsWith("json") ? "one/all.yaml" : "one/all.json"
  expect(await project.run(["bundle", entry, "-o", output])).toMatchObject({ code: 0 })
  expect(project.read(output)).not.toContain(project.folder.split("/").at(-1))

  const from = (input: string) =>
    generate({ cwd: project.folder, input, write: false, typeMappings: { int64: "bigint" } })
  const [before, after] = [await from(entry), await from(output)]
  expect(after.files).toEqual(before.files)
  expect(after.warnings).toEqual([])
})

it("applies overlays in order, prints without --output, and replaces no input", async () => {
  const titled = (title: string) => ({
    overlay: "1.0.0",
    info: { title, version: "1" },
    actions: [{ target: "$.info", update: { title } }],
  })
  const project = createProject({ "api.json": description(), "a.json": titled("A"), "b.json": titled("B") })
  const { stdout } = await project.run("bundle api.json --overlay a.json --overlay b.json")
  expect(JSON.parse(stdout).info.title).toBe("B")
  expect(await project.run("bundle api.json -o ./api.json")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("part of the input"),
  })
})
