import type { IncomingHttpHeaders, ServerResponse } from "node:http"
import { text } from "node:stream/consumers"
import { beforeEach } from "vitest"
import { generateFrom, listen, load } from "../support/index.ts"

export interface Seen {
  method: string
  url: string
  headers: IncomingHttpHeaders
  body: string
}

export type Answer = (res: ServerResponse, seen: Seen) => unknown

export function answer(
  status: number,
  headers: Record<string, string> = {},
  body: string | Buffer = "{}",
): Answer {
  return (res) => res.writeHead(status, { "content-type": "application/json", ...headers }).end(body)
}

/** A server that records its requests, and gives the `answers` in turn and then 200s. Each test starts afresh. */
export async function recorder() {
  const seen: Seen[] = []
  const answers: Answer[] = []
  const { url } = await listen(async (req, res) => {
    const request = {
      method: req.method ?? "",
      url: req.url ?? "",
      headers: req.headers,
      body: await text(req),
    }
    seen.push(request)
    ;(answers.shift() ?? answer(200))(res, request)
  })
  beforeEach(() => {
    seen.length = 0
    answers.length = 0
  })
  return { url, seen, answers }
}

/** A client of transport.yaml for `baseUrl`, by its options. */
export async function clientsOf(baseUrl: string, settings = {}) {
  const description = new URL("transport.yaml", import.meta.url)
  const generated = await generateFrom(description, { template: "typescript-fetch", ...settings })
  const { createClient } = await load(generated, "generated/client.ts")
  return (options = {}) => createClient({ baseUrl, ...options })
}
