// Fastify's serializer coerces a reply and knows no formats. This app validates it, and has every route too.
import { createRequire } from "node:module"
import addFormats from "ajv-formats"
import fastify from "fastify"
import { inContenders, readJson } from "../support/places.mjs"
import { addOperation } from "./schemas-fastify.mjs"

const responseValidation = createRequire(inContenders())("@fastify/response-validation")

export default async (operation, file) => {
  const app = await fastify().register(responseValidation, { ajv: { plugins: [addFormats] } })
  addOperation(app, operation, file)
  for (const [path, item] of Object.entries(readJson(file).paths)) {
    const url = path.replace(/\{([^}]+)\}/g, (_, name) => `:${name.replace(/\W/g, "_")}`)
    for (const method of Object.keys(item).map((it) => it.toUpperCase()))
      if (!app.hasRoute({ method, url })) app.route({ method, url, handler: () => ({}) })
  }
  await app.ready()
  return app.routing
}
