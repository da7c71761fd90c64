import { type CheckedReply, isAdditive, readableOf } from "@routewright/typescript-common-runtime/server"
import type { FastifyReply, FastifyRequest } from "fastify"

/** Gives the reply its status and headers, and returns what to send through Fastify's hooks. */
export function payloadOf(
  { status, headers, body }: CheckedReply,
  reply: FastifyReply,
  onFault?: (error: unknown, request: FastifyRequest) => void,
): unknown {
  reply.code(status)
  const type = headers.size === 1 ? headers.get("content-type") : undefined
  if (typeof type === "string") reply.type(type)
  else setHeaders(reply, headers)
  if (body === undefined) return undefined
  if (body.kind === "stream")
    return readableOf(body, reply.raw).on("error", (error) => onFault?.(error, reply.request))
  // With a serializer of its own, a reply keeps its media type as it is declared.
  reply.serializer(serialize)
  return body.kind === "json" ? body.value : body.data
}

function setHeaders(reply: FastifyReply, headers: CheckedReply["headers"]): void {
  for (const [name, value] of headers) {
    const earlier = isAdditive(name) ? reply.getHeader(name) : undefined
    if (earlier === undefined) reply.header(name, value)
    else reply.removeHeader(name).header(name, [earlier, value].flat())
  }
}

/** An `onSend` hook. Fastify's own would give a length of 0 to a stream that is not sent. */
export function omitBodyForHead(
  request: FastifyRequest,
  reply: FastifyReply,
  payload: unknown,
  done: (error: null, payload: unknown) => void,
): void {
  const isOmitted = request.method === "HEAD" && (typeof payload === "string" || Buffer.isBuffer(payload))
  if (isOmitted) reply.header("content-length", Buffer.byteLength(payload))
  done(null, isOmitted ? null : payload)
}

function serialize(payload: string | object): string {
  return typeof payload === "string" ? payload : JSON.stringify(payload)
}
