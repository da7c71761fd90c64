import { createRequire } from "node:module"
import express from "express"
import { inContenders } from "../support/places.mjs"

const { middleware } = createRequire(inContenders())("express-openapi-validator")

export default ({ route, handle }, apiSpec) =>
  express()
    .use(express.json({ limit: "5mb" }))
    .use(middleware({ apiSpec, validateRequests: true, validateResponses: true }))
    .post(route, (req, res) => res.status(201).json(handle(req.params, req.body)))
