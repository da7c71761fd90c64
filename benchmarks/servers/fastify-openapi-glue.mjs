import { createRequire } from "node:module"
import fastify from "fastify"
import { inContenders } from "../support/places.mjs"

const { default: glue } = createRequire(inContenders())("fastify-openapi-glue")

export default async ({ handle }, specification) => {
  const operationResolver = () => (req, res) => {
    res.code(201).send(handle(req.params, req.body))
  }
  const app = fastify({ ajv: { customOptions: { strict: false } } })
  await app.register(glue, { specification, operationResolver }).ready()
  return app.routing
}
