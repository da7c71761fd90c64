import { pino } from "pino"
import { appOptions } from "../src/app.js"
import { openDatabase } from "../src/database.js"
import { bootstrap } from "../src/generated/generated.js"

export const secrets = { token: "token-secret", client: "client-secret", mail: "mail-secret" }

/** Starts the service on an empty database, and keeps its log. */
export async function startService() {
  const log: string[] = []
  const db = await openDatabase()
  const logger = pino({}, { write: (line) => log.push(line) })
  const port = { host: "127.0.0.1", port: 0 }
  const { address, close } = await bootstrap({ ...appOptions(db, secrets, logger), port })
  return { baseUrl: `http://127.0.0.1:${address.port}/v1`, db, log, close }
}
