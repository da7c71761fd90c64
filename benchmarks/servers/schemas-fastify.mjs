import fastify from "fastify"
import { jsonSchemasOf } from "../support/json-schemas.mjs"

/** Adds the operation, with schemas for Fastify's validator and its serializer. */
export function addOperation(app, { path, route, handle }, file) {
  const { request, reply } = jsonSchemasOf(file, path)
  const params = { type: "object", properties: { owner: { type: "string" }, repo: { type: "string" } } }
  return app.post(route, { schema: { params, body: request, response: { 201: reply } } }, (req, res) => {
    res.code(201).send(handle(req.params, req.body))
  })
}

export default async (operation, file) => (await addOperation(fastify(), operation, file).ready()).routing
