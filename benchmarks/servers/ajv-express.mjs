import Ajv from "ajv"
import addFormats from "ajv-formats"
import { jsonSchemasOf } from "../support/json-schemas.mjs"
import { bareExpress } from "./bare-express.mjs"

export default ({ path, route, handle }, file) => {
  const ajv = addFormats(new Ajv({ strict: false, logger: false }))
  const { request, reply } = jsonSchemasOf(file, path)
  const [isRequest, isReply] = [ajv.compile(request), ajv.compile(reply)]
  return bareExpress().post(route, (req, res) => {
    if (!isRequest(req.body)) return res.status(400).end()
    const answer = handle(req.params, req.body)
    return isReply(answer) ? res.status(201).json(answer) : res.status(500).end()
  })
}
