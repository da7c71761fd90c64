import express from "express"

export default ({ route, handle }, variant) =>
  express()
    .set("etag", variant !== "no-etag")
    .use(express.json({ limit: "5mb" }))
    .post(route, (req, res) => res.status(201).json(handle(req.params, req.body)))
