import { dataOf, isAdditive, type Outgoing, readableOf } from "@routewright/typescript-common-runtime/server"
import type { FastifyReply, FastifyRequest } from "fastify"

/** Gives the reply its status and headers, and returns what to send through Fastify's hooks. */
export function payloadOf(
  { status, headers, body }: Outgoing,
  reply: FastifyReply,
  onFault?: (error: unknown, request: FastifyRequest) => void,
): unknown {
  reply.code(status)
  for (const [name, value] of headers) {
    const earlier = isAdditive(name) ? reply.getHeader(name) : undefined
    if (earlier === undefined) reply.header(name, value)
    else reply.removeHeader(name).header(name, [earlier, value].flat())
  }
  if (body === undefined) return undefined
  if (body.kind === "stream")
    return readableOf(body, reply.raw).on("error", (error) => onFault?.(error, reply.request))
  if (reply.request.method === "HEAD")
    return void reply.header("content-length", Buffer.byteLength(dataOf(body)))
  // With a serializer of its own, a reply keeps its media type as it is declared.
  reply.serializer(serialize)
  return body.kind === "json" ? body.value : body.data
}

function serialize(payload: string | object): string {
  return typeof payload === "string" ? payload : JSON.stringify(payload)
}
