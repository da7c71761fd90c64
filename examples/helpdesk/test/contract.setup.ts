import type { Setup } from "@routewright/typescript-contract-tests-runtime/tests"
import { clientCredentials } from "@routewright/typescript-fetch-runtime/client"
import { secrets, startService } from "./service.js"

export default {
  async start() {
    const { baseUrl, db, close } = await startService()
    return { baseUrl, stop: () => close().then(() => db.close()) }
  },
  security: {
    client: { username: "tests", password: secrets.client },
    oauth: clientCredentials({ clientId: "tests", clientSecret: secrets.client }),
  },
} satisfies Setup
