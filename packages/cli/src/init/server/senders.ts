import { type GeneratedFile, type Input, type Operation, withCallbacks } from "@routewright/core"
import type { Settings } from "../../settings/settings.ts"
import { importOf } from "../scaffold.ts"
import type { ServerProject } from "./project.ts"

const OUTPUT = "src/generated-client"

export const SENDERS_TARGET: Settings = { output: OUTPUT, template: "typescript-fetch", senders: true }

/** The webhooks and callbacks that the server sends. One that has no paths receives the webhooks instead. */
export function sentBy({ operations, webhooks }: Input): Operation[] {
  return operations.length === 0 ? [] : [...webhooks, ...withCallbacks(operations).slice(operations.length)]
}

export function senderFiles(project: ServerProject): GeneratedFile[] {
  if (sentBy(project.input).length === 0) return []
  const content = `import { createSenders } from ${importOf(`${OUTPUT}/senders/index`, project.options)}

    // Subscribers choose the URLs, so only the hosts in WEBHOOK_HOSTS are called. Put commas between them.
    const hosts = new Set(process.env.WEBHOOK_HOSTS?.split(/[\\s,]+/))

    /** Has a method for each webhook and callback, which takes the URL to send to. */
    export const senders = createSenders({
      allowUrl: (url) => url.protocol === "https:" && hosts.has(url.host),
    })`
  return [{ path: "src/senders.ts", content }]
}
