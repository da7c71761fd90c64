import { createRequire } from "node:module"
import { inContenders } from "../support/places.mjs"
import { bareExpress } from "./bare-express.mjs"

const { middleware } = createRequire(inContenders())("express-openapi-validator")

export default ({ route, handle }, apiSpec) =>
  bareExpress()
    .use(middleware({ apiSpec, validateRequests: true, validateResponses: true }))
    .post(route, (req, res) => res.status(201).json(handle(req.params, req.body)))
