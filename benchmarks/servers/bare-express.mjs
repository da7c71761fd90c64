import express from "express"

/** `res.json` would hash each reply for an ETag, which is work that Routewright does only when asked. */
export const bareExpress = () =>
  express()
    .set("etag", false)
    .use(express.json({ limit: "5mb" }))
