import fastify from "fastify"
import { generatedRouter } from "./generated.mjs"

export default async (operation, file) => {
  const app = fastify()
  await app.register(await generatedRouter(operation, file)).ready()
  return app.routing
}
