import express from "express"
import { pino } from "pino"
import { appOptions } from "./app.js"
import { openDatabase } from "./database.js"
import { bootstrap } from "./generated/generated.js"

function secret(name: string): string {
  const value = process.env[name]
  if (!value) throw new Error(`Set ${name}.`)
  return value
}

const secrets = {
  token: secret("TOKEN_SECRET"),
  client: secret("CLIENT_SECRET"),
  mail: secret("MAIL_SECRET"),
}
const logger = pino()
const db = await openDatabase(process.env.DATA_FOLDER)

const port = { host: process.env.HOST ?? "127.0.0.1", port: Number(process.env.PORT ?? 8080) }
const { app, address, close } = await bootstrap({ ...appOptions(db, secrets, logger), port })
app.get("/health", (_req, res) => void res.send("ok"))
app.use(express.static("web/dist"))
logger.info(`The page is at http://${port.host}:${address.port}, and the reference at /docs`)

for (const signal of ["SIGTERM", "SIGINT"]) process.once(signal, () => close().then(() => db.close()))
