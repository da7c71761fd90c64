import type { ServerResponse } from "node:http"
import { isBodiless, matchStatus } from "../../wire/statuses.ts"
import { Breach, breach } from "../breach.ts"
import type { Contract, ResponseContract } from "../descriptor.ts"
import type { Exchange, Tools } from "../exchange.ts"
import { type PreparedMedia, prepareContent } from "../media.ts"
import { encodeBody, type OutgoingBody } from "./encode.ts"
import { createHeadersWriter, type HeaderMap, type HeadersWriter, safeLine } from "./headers.ts"
import { labelOf, mediaFor, negotiate, suits } from "./negotiate.ts"
import { type Draft, draftOf } from "./respond.ts"
import { discard, isBinary } from "./sources.ts"

/** A response that has been checked, and that the adapter only has to send. */
export interface Outgoing {
  readonly status: number
  readonly headers: HeaderMap
  readonly body: OutgoingBody | undefined
}

/** Turns what a handler returned into a response, or throws a `Breach`. It leaves `res` untouched. */
export type ReplyWriter = (result: unknown, exchange: Exchange) => Outgoing

interface PreparedResponse {
  readonly writeHeaders: HeadersWriter
  readonly content: readonly PreparedMedia[]
}

const UNDECLARED: ResponseContract = {}

export function createReplyWriter(
  responses: Contract["responses"],
  validate: boolean,
  tools: Tools,
): ReplyWriter {
  const isStrict = validate && responses !== undefined
  const prepared = new Map<ResponseContract, PreparedResponse>()

  const responseFor = (status: number): PreparedResponse => {
    const contract = (responses && matchStatus(responses, status)) ?? UNDECLARED
    if (contract === UNDECLARED && isStrict) {
      throw statusBreach(`must be ${Object.keys(responses).join(" or ")}, not ${status}`)
    }
    let response = prepared.get(contract)
    if (response === undefined) {
      const content = prepareContent(contract.content ?? {}, validate, tools)
      response = { writeHeaders: createHeadersWriter(contract, validate, tools), content }
      prepared.set(contract, response)
    }
    return response
  }

  const chooseMedia = (
    content: readonly PreparedMedia[],
    body: unknown,
    chosen?: string,
    accept?: string,
  ) => {
    const media = chosen === undefined ? negotiate(content, body, accept) : mediaFor(content, chosen)
    if (media !== undefined && suits(media, body)) return media
    const mediaType = chosen ?? (isBinary(body) ? "*/*" : "application/json")
    const [improvised] = isStrict ? [] : prepareContent({ [mediaType]: {} }, false, tools)
    if (improvised !== undefined && suits(improvised, body)) return improvised
    const declared = content.map((it) => it.mediaType).join(" or ")
    throw breach(
      [],
      declared ? `must be sent as ${declared}` : "must be absent, as the response has no content",
    )
  }

  const write = ({ status, body, headers: given, contentType }: Draft, { req, res }: Exchange): Outgoing => {
    if (res.headersSent)
      throw statusBreach("was sent already: a handler that answers by itself returns SkipResponse")
    if (typeof status !== "number" || !Number.isInteger(status) || status < 200 || status > 599) {
      throw statusBreach("must be an integer from 200 to 599")
    }
    const { writeHeaders, content } = responseFor(status)
    const headers = writeHeaders(given)

    const isAbsent = body === undefined || (body === null && content.length === 0)
    if (isAbsent || (isBodiless(status) && (content.length > 0 || !isStrict))) {
      const isDue = content.length > 0 && !isBodiless(status)
      if (isDue && isStrict && req.method !== "HEAD") throw breach([], "is required")
      if (req.method !== "HEAD") headers.delete("content-length")
      discard(body)
      return { status, headers, body: undefined }
    }

    const chosen = contentType ?? headers.get("content-type")?.toString()
    const media = chooseMedia(content, body, chosen, content.length > 1 ? req.headers.accept : undefined)
    const label = labelOf(media, body, chosen)
    headers.set("content-type", label === "application/json" ? label : safeLine("content-type", label))
    if (chosen === undefined && content.length > 1)
      headers.set("vary", [headers.get("vary") ?? [], "Accept"].flat())

    const encoded = encodeBody(media, body, headers)
    if (encoded.kind !== "stream") headers.delete("content-length")
    else if (req.method === "HEAD") {
      discard(body)
      return { status, headers, body: undefined }
    }
    return { status, headers, body: encoded }
  }

  return (result, exchange) => {
    const draft = draftOf(result)
    try {
      return write(draft, exchange)
    } catch (error) {
      discard(draft.body)
      throw error
    }
  }
}

function statusBreach(message: string): Breach {
  return new Breach([{ in: "status", path: [], message }])
}

/** Cookies and `Vary` add to what middleware has set; other headers replace it. */
export function setHeaders(res: ServerResponse, headers: HeaderMap): void {
  for (const [name, value] of headers) {
    const earlier = name === "set-cookie" || name === "vary" ? res.getHeader(name) : undefined
    res.setHeader(name, earlier === undefined ? value : [earlier, value].flat().map(String))
  }
}
