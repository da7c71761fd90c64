import { isEntries } from "../../schema/values/value-type.ts"
import { isBodiless, matchStatus } from "../../wire/statuses.ts"
import { Breach, breach } from "../breach.ts"
import type { Contract, ResponseContract } from "../descriptor.ts"
import type { Exchange } from "../exchange.ts"
import { type PreparedMedia, prepareContent } from "../media.ts"
import { namesOf } from "../request/shapes.ts"
import type { Tools } from "../tools.ts"
import { asJson } from "../values.ts"
import { inlineDisposition } from "./disposition.ts"
import { type EncodedBody, encodeBody, encodeJson } from "./encode.ts"
import { createHeadersWriter, type HeadersWriter, safeLine } from "./headers.ts"
import { labelOf, mediaFor, negotiate, suits } from "./negotiate.ts"
import { apartFromHeaders, describesBody, PLAIN_JSON, type SentHeaders } from "./outgoing.ts"
import { type Draft, draftOf } from "./respond.ts"
import { discard, isBinary } from "./sources.ts"
import type { UnreadBody } from "./stream.ts"

/** A reply that has been checked and encoded. */
export interface Written {
  readonly status: number
  readonly headers: SentHeaders
  readonly body: EncodedBody | undefined
}

/** Turns what a handler returned into a reply, or throws a `Breach`. It sends nothing. */
export type ReplyWriter = (result: unknown, exchange: Exchange) => Written

export interface WriterOptions {
  readonly validate: boolean
  readonly keepsJson: boolean
}

interface PreparedResponse {
  readonly isDeclared: boolean
  readonly writeHeaders: HeadersWriter
  readonly content: readonly PreparedMedia[]
  /** Set once a reply with no headers went out as plain JSON. Later ones like it skip the negotiation. */
  plain?: PreparedMedia | undefined
}

const UNDECLARED: ResponseContract = {}

export function createReplyWriter(
  responses: Contract["responses"],
  { validate, keepsJson }: WriterOptions,
  tools: Tools,
): ReplyWriter {
  const isHeld = validate && responses !== undefined
  const prepared = new Map<number, PreparedResponse>()

  /** Throws, or only reports, a fault that breaks the description but would not stop the reply being sent. */
  const objectTo = (fault: Breach): void => {
    if (tools.report === undefined) throw fault
    tools.report(fault)
  }

  const prepare = (status: number): PreparedResponse => {
    const contract = (responses && matchStatus(responses, status)) ?? UNDECLARED
    const response = {
      isDeclared: contract !== UNDECLARED,
      writeHeaders: createHeadersWriter(contract, validate, tools),
      content: prepareContent(contract.content ?? {}, validate, tools),
      plain: undefined,
    }
    prepared.set(status, response)
    return response
  }

  /**
   * For a body that suits none of the declared media types, or is labelled as none of them. Undefined where it
   * must not be sent, because no schema says what in it must stay on the server.
   */
  const improvise = (
    status: number,
    { isDeclared, content }: PreparedResponse,
    body: unknown,
    chosen?: string,
  ) => {
    const mediaType = chosen ?? (isBinary(body) ? "*/*" : "application/json")
    const [bare] = prepareContent({ [mediaType]: {} }, false, tools)
    if (bare === undefined || !suits(bare, body)) throw mismatch(content)
    if (!isHeld) return bare
    if (isDeclared) objectTo(mismatch(content))
    // Whatever its status and label, the nearest declared schema still says what must stay on the server.
    const mediaOf = (contracts: readonly (ResponseContract | undefined)[]) =>
      contracts.flatMap((it) => prepareContent(it?.content ?? {}, true, { ...tools, report: () => {} }))
    const near = mediaOf(responsesNear(responses, status))
    const nearest =
      near.find((it) => it.kind === bare.kind) ??
      near.find((it) => suits(it, body)) ??
      mediaOf(Object.values(responses)).find((it) => it.kind === bare.kind && resembles(it, body))
    return nearest && { ...bare, check: nearest.check, verify: nearest.verify }
  }

  const write = ({ status, body, headers: given, contentType }: Draft, exchange: Exchange): Written => {
    if (exchange.isAnswered())
      throw statusBreach("was sent already: a handler that answers by itself returns SkipResponse")
    if (typeof status !== "number" || !Number.isInteger(status) || status < 200 || status > 599) {
      throw statusBreach("must be an integer from 200 to 599")
    }
    const response = prepared.get(status) ?? prepare(status)
    const { isDeclared, content, plain } = response
    const isBodyAlone = given === undefined && contentType === undefined
    if (plain !== undefined && isBodyAlone && body !== undefined && suits(plain, body))
      return { status, headers: PLAIN_JSON, body: encodeJson(plain.verify(body), keepsJson) }
    if (isHeld && !isDeclared)
      objectTo(statusBreach(`must be ${Object.keys(responses).join(" or ")}, not ${status}`))
    const headers = response.writeHeaders(given)

    const isAbsent = body === undefined || (body === null && content.length === 0)
    if (isAbsent || isBodiless(status)) {
      const isHead = exchange.method === "HEAD"
      if (isHeld && content.length > 0 && !isBodiless(status) && !isHead) objectTo(breach([], "is required"))
      if (isHeld && isDeclared && content.length === 0 && !isAbsent) objectTo(mismatch(content))
      if (!isHead) headers.delete("content-length")
      discard(body)
      return { status, headers, body: undefined }
    }

    const chosen = contentType ?? headers.get("content-type")?.toString()
    const isNegotiated = chosen === undefined && content.length > 1
    const accept = isNegotiated ? exchange.header("accept") : undefined
    const found = chosen === undefined ? negotiate(content, body, accept) : mediaFor(content, chosen)
    const media =
      found !== undefined && suits(found, body) ? found : improvise(status, response, body, chosen)
    if (media === undefined) {
      for (const name of [...headers.keys()].filter(describesBody)) headers.delete(name)
      discard(body)
      return { status, headers, body: undefined }
    }
    const label = labelOf(media, body, chosen)
    const isPlainJson = label === "application/json"
    headers.set("content-type", isPlainJson ? label : safeLine("content-type", label))
    if (isNegotiated) headers.set("vary", [headers.get("vary") ?? [], "Accept"].flat())

    const encoded = encodeBody(media, body, headers, keepsJson)
    if (encoded.kind === "unread") {
      for (const [name, value] of impliedHeaders(status, body, encoded)) {
        if (!headers.has(name) && exchange.responseHeader(name) === undefined) headers.set(name, value)
      }
      return { status, headers, body: encoded }
    }
    if (isPlainJson && headers.size === 1) {
      // Where faults are only reported, one in the status or the headers has to be reported each time.
      if (isBodyAlone && media === found && media.kind === "json" && tools.report === undefined)
        response.plain = media
      return { status, headers, body: encoded }
    }
    headers.delete("content-length")
    return { status, headers, body: apartFromHeaders(encoded, headers) }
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

/** What goes with a stream or a Blob, unless the handler or middleware has said otherwise. */
function* impliedHeaders(status: number, body: unknown, { pace }: UnreadBody): Generator<[string, string]> {
  if (pace === "events") yield ["cache-control", "no-cache"]
  if (body instanceof Blob && status === 200) yield ["accept-ranges", "bytes"]
  if (body instanceof File && body.name) yield ["content-disposition", inlineDisposition(body.name)]
}

/** The status's own response, and then the others in its class: for a 201, those of 2xx. */
function responsesNear(responses: NonNullable<Contract["responses"]>, status: number) {
  const ofClass = Object.entries(responses).filter(([key]) => key[0] === String(status)[0])
  return [matchStatus(responses, status), ...ofClass.map(([, it]) => it)]
}

/** A schema that requires nothing admits any object, so an object must also have one of its properties. */
function resembles({ accepts, shape }: PreparedMedia, body: unknown): boolean {
  const seen = asJson(body)
  return accepts(body) && (!isEntries(seen) || namesOf(shape()).some((name) => Object.hasOwn(seen, name)))
}

function mismatch(content: readonly PreparedMedia[]): Breach {
  const declared = content.map((it) => it.mediaType).join(" or ")
  return breach(
    [],
    declared ? `must be sent as ${declared}` : "must be absent, as the response has no content",
  )
}

function statusBreach(message: string): Breach {
  return new Breach([{ in: "status", path: [], message }])
}
