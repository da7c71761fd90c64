import { getRequestListener } from "@hono/node-server"
import { zValidator } from "@hono/zod-validator"
import { Hono } from "hono"
import { z } from "zod"
import { routesIn } from "../support/routes.mjs"

const params = z.object({ owner: z.string(), repo: z.string() })
const request = z.object({
  name: z.string(),
  color: z.string().optional(),
  description: z.string().optional(),
})
const label = z.object({
  id: z.int(),
  node_id: z.string(),
  url: z.url(),
  name: z.string(),
  description: z.string().nullable(),
  color: z.string(),
  default: z.boolean(),
})

export default ({ route, handle }, file) => {
  const app = new Hono().post(route, zValidator("param", params), zValidator("json", request), (c) =>
    c.json(label.parse(handle(c.req.valid("param"), c.req.valid("json"))), 201),
  )
  for (const { method, url } of routesIn(file))
    if (method !== "POST" || url !== route) app.on(method, url, (c) => c.json({}))
  return getRequestListener(app.fetch)
}
