import { bareExpress } from "./bare-express.mjs"

export default ({ route, handle }) =>
  bareExpress().post(route, (req, res) => res.status(201).json(handle(req.params, req.body)))
