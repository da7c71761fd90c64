import type { Setup } from "@routewright/typescript-contract-tests-runtime/tests"
import { unwrap } from "./client/generated/client.js"
import { baseUrl, credentials, startService } from "./service.js"

export default {
  security: credentials(),
  requireSuccess: true,
  async start() {
    const { fetch, client, db } = await startService()

    // The description's links supply new tickets, but a download needs one that has a file.
    const { id } = await unwrap(client.openTicket({ body: { subject: "With a file" } }))
    const file = new File(["%PDF"], "report.pdf", { type: "application/pdf" })
    await unwrap(client.attachFile({ params: { id }, body: { file } }))

    return { baseUrl, fetch, requests: { getAttachment: { params: { id } } }, stop: () => db.close() }
  },
} satisfies Setup
