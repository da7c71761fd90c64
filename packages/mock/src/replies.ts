import type { IncomingMessage, ServerResponse } from "node:http"
import { type Content, contentOf, type Operation, type Response } from "@routewright/core"
import { HttpError, rankByAccept } from "@routewright/typescript-common-runtime/server"
import { isBodiless, isSequence } from "@routewright/typescript-common-runtime/wire"
import { contentWish, type Found, mediaTypeFor, parameterWish, type Values } from "@routewright/values"
import { headersOf } from "./api.ts"
import { chooseResponse, parsePreferences } from "./preferences.ts"

const STREAMED_ITEMS = 3

/** One grey pixel, so that an `<img>` has something to show. */
const PNG = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg=="

/** What a handler would return. The runtime checks and encodes it as it does any reply. */
export interface Reply {
  readonly status: number
  readonly headers?: object
  readonly contentType?: string
  readonly body?: unknown
}

export function replyTo(
  operation: Operation,
  values: Values,
  req: IncomingMessage,
  res: ServerResponse,
): Reply {
  const preferences = parsePreferences(req.headers.prefer?.toString())
  const { status, response } = chooseResponse(operation, preferences)
  if (!response) return { status }
  const headers = madeUpHeaders(response, values, res)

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
  return { status, headers, contentType, body: bodyOf(content, contentType, example, values) }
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

function bodyOf(content: Content, contentType: string, name: string | undefined, values: Values): unknown {
  const { kind, schema } = content
  const wish = contentWish(content)
  const examples = (wish.examples ?? []).filter(
    (it) => name === undefined || Reflect.get(it, "name") === name,
  )
  const written = examples.map(({ value }) => {
    if (kind === "bytes") return typeof value === "string" ? new Blob([value]) : undefined
    return value
  })

  if (isSequence(kind)) {
    // The example of a stream may be one item, or the list of them.
    const lists = written.flatMap((it) => (Array.isArray(it) ? [[it], it] : [[it]]))
    const items = lists
      .map((list) => list.map((it) => values.valid(schema, it)))
      .find((it) => !it.includes(undefined))
    if (items) return items
    if (name === undefined) return Array(STREAMED_ITEMS).fill(required(values.fitting(schema)))
  } else {
    if (contentType === "image/png" && kind === "bytes")
      written.unshift(new Blob([Buffer.from(PNG, "base64")]))
    const value = written
      .map((it) => (it !== undefined ? values.valid(schema, it) : it))
      .find((it) => it !== undefined)
    if (value !== undefined) return value
    if (name === undefined) return required(values.fitting(schema, wish))
  }
  throw new HttpError(500, `The example ${name} does not fit its schema, so it is not sent`)
}

function required(found: Found): unknown {
  if (!found.ok) throw new HttpError(500, `No reply can be made: ${found.reason}`)
  return found.value
}
