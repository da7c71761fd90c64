import { bareExpress } from "./bare-express.mjs"

/** Converts between JSON and the handler's types by hand, and validates nothing. */
export default ({ route, handle, fromJson = (body) => body, toJson = (reply) => reply }) =>
  bareExpress().post(route, (req, res) =>
    res.status(201).json(toJson(handle(req.params, fromJson(req.body)))),
  )
