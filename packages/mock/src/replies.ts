import type { IncomingMessage, ServerResponse } from "node:http"
import { contentOf, type Operation, type Response } from "@routewright/core"
import { rankByAccept } from "@routewright/typescript-common-runtime/server"
import { isBodiless } from "@routewright/typescript-common-runtime/wire"
import { mediaTypeFor, parameterWish, type Values } from "@routewright/values"
import { headersOf } from "./api.ts"
import { bodyOf, required, type Sources } from "./bodies.ts"
import { chooseResponse, parsePreferences } from "./preferences.ts"

/** What a handler would return. The runtime checks and encodes it as it does any reply. */
export interface Reply {
  readonly status: number
  readonly headers?: object
  readonly contentType?: string
  readonly body?: unknown
}

export function replyTo(
  operation: Operation,
  sources: Sources,
  req: IncomingMessage,
  res: ServerResponse,
): Reply {
  const preferences = parsePreferences(req.headers.prefer?.toString())
  const { status, response } = chooseResponse(operation, preferences)
  if (!response) return { status }
  const headers = madeUpHeaders(response, sources.values, res)

  const all = isBodiless(status) ? [] : contentOf(response)
  const { example } = preferences
  const offered = all
    .filter((it) => example === undefined || it.examples?.some(({ name }) => name === example))
    .toSorted((a, b) => Number(b.kind === "json") - Number(a.kind === "json"))
  const [best] = rankByAccept(
    offered.map((it) => it.mediaType),
    req.headers.accept,
  )
  const content = offered.find((it) => it.mediaType === best)
  if (!content) return { status, headers }

  const contentType = mediaTypeFor(content, all)
  return { status, headers, contentType, body: bodyOf(content, contentType, example, sources) }
}

function madeUpHeaders(response: Response, values: Values, res: ServerResponse): object {
  const entries = headersOf(response).flatMap((header) => {
    // What the mock has set for CORS must hold, whatever the description's examples say.
    const own = header.name.startsWith("access-control-") ? res.getHeader(header.name) : undefined
    const wish = parameterWish(header)
    if (own !== undefined && !header.required) return []
    const found = values.fitting(
      header.schema,
      own === undefined ? wish : { ...wish, examples: [{ value: own }] },
    )
    return found.ok || header.required ? [[header.name, required(found)]] : []
  })
  return Object.fromEntries(entries)
}
