import { fetchOf } from "@routewright/typescript-express-runtime/testing"
import { clientCredentials } from "@routewright/typescript-fetch-runtime/client"
import { pino } from "pino"
import { appOptions } from "../src/app.js"
import { openDatabase } from "../src/database.js"
import { createApp } from "../src/generated/generated.js"
import { createClient } from "./client/generated/client.js"

export const baseUrl = "http://localhost/v1"
export const secrets = { token: "token-secret", client: "client-secret", mail: "mail-secret" }

/** Without `scopes`, each call gets those that it needs. */
export const credentials = (scopes?: string[]) => ({
  client: { username: "tests", password: secrets.client },
  oauth: clientCredentials({ clientId: "tests", clientSecret: secrets.client, scopes }),
})

/** Starts the service in this process, on an empty database, and keeps its log. */
export async function startService() {
  const log: string[] = []
  const db = await openDatabase()
  const logger = pino({}, { write: (line) => log.push(line) })
  const fetch = fetchOf(createApp(appOptions(db, secrets, logger)))
  return { fetch, client: createClient({ baseUrl, fetch, security: credentials() }), db, log }
}
