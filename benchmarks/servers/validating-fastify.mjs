// Fastify's serializer coerces a reply and knows no formats. This app validates it, and has every route too.
import { createRequire } from "node:module"
import addFormats from "ajv-formats"
import fastify from "fastify"
import { inContenders } from "../support/places.mjs"
import { routesIn } from "../support/routes.mjs"
import { addOperation } from "./schemas-fastify.mjs"

const responseValidation = createRequire(inContenders())("@fastify/response-validation")

export default async (operation, file) => {
  const app = await fastify().register(responseValidation, { ajv: { plugins: [addFormats] } })
  addOperation(app, operation, file)
  for (const route of routesIn(file)) if (!app.hasRoute(route)) app.route({ ...route, handler: () => ({}) })
  await app.ready()
  return app.routing
}
