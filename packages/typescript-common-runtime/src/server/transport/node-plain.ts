// What `endpoint.serve` takes and gives. Adapters outside this project rely on these shapes.
import type { IncomingMessage, ServerResponse } from "node:http"
import type { Readable } from "node:stream"
import type { Parsed } from "../exchange.ts"
import type {
  DataBody,
  HeaderMap,
  JsonBody,
  Outgoing,
  OutgoingBody,
  StreamBody,
} from "../response/outgoing.ts"
import { NodeExchange } from "./node-exchange.ts"
import { readableOf } from "./node-reply.ts"

export interface NodeRequest {
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly parsed: Parsed
  readonly native: readonly unknown[]
}

export interface NodeReply {
  readonly status: number
  readonly headers: HeaderMap
  readonly body: NodeBody | undefined
}

type NodeBody =
  | DataBody
  /** `isClosed` says that the value is sure to be JSON, as each `JsonBody` is. */
  | (JsonBody & { readonly isClosed: boolean })
  | (StreamBody & { readonly readable: Readable })

export function exchangeOf({ req, res, native, parsed }: NodeRequest): NodeExchange {
  return new NodeExchange(req, res, native, parsed)
}

export function replyOf({ status, headers, body }: Outgoing, { res }: NodeRequest): NodeReply {
  return { status, headers: new Map(headers), body: body && bodyOf(body, res) }
}

function bodyOf(body: OutgoingBody, res: ServerResponse): NodeBody {
  if (body.kind === "stream") return Object.assign(body, { readable: readableOf(body, res) })
  return body.kind === "json" ? { ...body, isClosed: true } : body
}
