// Replies of real size, each with a description that has just one operation to return it.
import { pathToFileURL } from "node:url"
import { generatedServer, github, plaid, saved, stripe, withOnly } from "./descriptions.mjs"
import { readJson } from "./places.mjs"

function exampleAt(file, path, method) {
  const description = readJson(file)
  const { schema, examples } = description.paths[path][method].responses[200].content["application/json"]
  const [{ $ref, value = description.components.examples[$ref.split("/").at(-1)].value }] =
    Object.values(examples)
  return { description, $ref: (schema.items ?? schema).$ref, value: schema.items ? value[0] : value }
}

/** Stripe gives no examples. This fills every property, and expands references `levels` deep. */
function filled(schema, schemas, levels) {
  if (schema.$ref) return filled(schemas[schema.$ref.split("/").at(-1)], schemas, levels - 1)
  if (schema.nullable && levels < 0 && !schema.enum) return null
  if (schema.enum) return schema.enum.at(-1)
  if (schema.anyOf) {
    const expanded = levels > 0 && schema.anyOf.find((branch) => branch.$ref)
    return filled(expanded || schema.anyOf[0], schemas, levels)
  }
  if (schema.type === "array") return levels > 0 ? [filled(schema.items, schemas, levels)] : []
  if (schema.type === "string") return schema.pattern?.replace("^", "") ?? "obj_0a1B2c3D4e5F"
  if (schema.type !== "object") return schema.type === "boolean" ? true : 1700
  const wanted = Object.entries(schema.properties ?? {}).filter(
    ([name]) => levels >= 0 || schema.required?.includes(name),
  )
  return Object.fromEntries(wanted.map(([name, property]) => [name, filled(property, schemas, levels)]))
}

function stripeInvoice() {
  const description = readJson(stripe)
  const $ref = "#/components/schemas/invoice"
  return { description, $ref, value: filled({ $ref }, description.components.schemas, 3) }
}

export const realReplies = {
  "10 of GitHub's pull requests": [10, () => exampleAt(github, "/repos/{owner}/{repo}/pulls", "get")],
  "30 of Plaid's /identity/get": [30, () => exampleAt(plaid, "/identity/get", "post")],
  "A Stripe invoice, expanded": [1, stripeInvoice],
}

/** Writes the description and the reply, and gives both files and the reply. */
export async function prepareReply([count, find]) {
  const { description, $ref, value } = find()
  const content = (schema) => ({ "application/json": { schema } })
  const request = { type: "object", required: ["name"], properties: { name: { type: "string" } } }
  const post = {
    requestBody: { required: true, content: content(request) },
    responses: { 201: { description: "The reply", content: content({ type: "array", items: { $ref } }) } },
  }
  const name = $ref.split("/").at(-1)
  const input = saved(`${name}.json`, withOnly(description, { "/replies": { post } }))

  // Routewright drops what is not declared. Without that in the example, every server sends the same.
  const module = await generatedServer(input, "express", "zod")
  const schemas = await import(new URL("schemas.js", pathToFileURL(module)))
  const declared = schemas[`s_${name.replaceAll("-", "_")}`].parse(value)
  // Ajv takes neither a Date nor a bigint, so these replies are plain JSON. `rows.mjs` has both.
  const json = JSON.stringify(declared, (_key, part) => (typeof part === "bigint" ? Number(part) : part))
  const reply = Array(count).fill(JSON.parse(json))
  return { input, reply, replyFile: saved(`${name}-reply.json`, reply) }
}
