import { createRequire } from "node:module"
import { inContenders } from "../support/places.mjs"
import { bareExpress } from "./bare-express.mjs"

const { OpenAPIBackend } = createRequire(inContenders())("openapi-backend")

export default async ({ handle }, definition) => {
  const api = new OpenAPIBackend({ definition })
  api.register({
    createOrder({ request, operation }, res) {
      const reply = handle(request.params, request.requestBody)
      if (api.validateResponse(reply, operation, 201).valid) res.status(201).json(reply)
      else res.status(500).end()
    },
    validationFail: (_context, res) => res.status(400).end(),
  })
  await api.init()
  return bareExpress().use((req, res) => api.handleRequest(req, res))
}
