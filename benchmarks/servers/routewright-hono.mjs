import { getRequestListener } from "@hono/node-server"
import { Hono } from "hono"
import { generatedRouter } from "./generated.mjs"

export default async (operation, file) =>
  getRequestListener(new Hono().route("/", await generatedRouter(operation, file)).fetch)
