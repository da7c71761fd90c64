import fastify from "fastify"
import { jsonSchemasOf } from "../support/json-schemas.mjs"

export default async ({ path, route, handle }, file) => {
  const { request, reply } = jsonSchemasOf(file, path)
  const params = { type: "object", properties: { owner: { type: "string" }, repo: { type: "string" } } }
  const app = fastify().post(
    route,
    { schema: { params, body: request, response: { 201: reply } } },
    (req, res) => {
      res.code(201).send(handle(req.params, req.body))
    },
  )
  await app.ready()
  return app.routing
}
