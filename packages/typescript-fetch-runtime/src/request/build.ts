import {
  formatScalar,
  joinPairs,
  membersOf,
  percentEncode,
} from "@routewright/typescript-common-runtime/wire"
import type { Call, Credentials } from "../call.ts"
import { mediaIn, type Operation } from "../descriptor.ts"
import type { AnyInput, OutgoingRequest } from "../types.ts"
import { baseUrlOf } from "./base-url.ts"
import { encodeBody } from "./body.ts"
import { mergeHeaders, setHeader } from "./headers.ts"
import { formatPath } from "./path.ts"

type BuiltRequest = Pick<OutgoingRequest, "method" | "url" | "headers" | "body">

/** Rejects where the input cannot be written, with a message that quotes no value. */
export async function buildRequest(
  call: Call,
  input: AnyInput,
  credentials?: Credentials,
): Promise<BuiltRequest> {
  const { operation, abilities, options, receiver } = call
  const { method, styles } = operation
  const encoded = await encodeBody(call, input)
  // Some descriptions give every GET an empty form.
  const body = method === "GET" && encoded?.content === "" ? undefined : encoded

  const url = receiver ? new URL(receiver.url) : baseUrlOf(call)
  if (!receiver) url.pathname = url.pathname.replace(/\/$/, "") + formatPath(call, input.params)
  addQuery(url, (abilities.formatQuery ?? formatPlainQuery)(input.query ?? {}, styles?.query))

  const headers = new Headers()
  const accepted = acceptedBy(operation)
  if (accepted) setHeader(headers, "accept", accepted)
  mergeHeaders(headers, options.headers)
  abilities.addHeaders?.(call, headers, input.headers ?? {})
  abilities.addCookies?.(headers, input.cookies ?? {}, styles?.cookies)
  if (body?.type) setHeader(headers, "content-type", body.type)
  credentials?.addTo({ url, headers }, input)
  mergeHeaders(headers, call.callOptions.headers)

  if (!options.fetch) checkFetchCanSend(method, body !== undefined)
  return { method, url, headers, body: body?.content }
}

export function addQuery(url: URL, pieces: readonly string[]): void {
  url.search = [url.search.slice(1), ...pieces].filter(Boolean).join("&")
}

/** The default style, for an API that has only scalars and lists of them in its queries. */
function formatPlainQuery(query: object): string[] {
  return membersOf(query).map(([name, value]) =>
    joinPairs([value ?? []].flat().map((item) => [name, percentEncode(formatScalar(item))])),
  )
}

/** Every declared media type. Where a response also comes as JSON, which is typed in full, JSON is preferred. */
function acceptedBy({ responses = {} }: Operation): string {
  const accepted = new Map<string, string>()
  for (const { content } of Object.values(responses)) {
    const declared = mediaIn(content)
    const hasJson = declared.some(({ kind }) => kind === "json")
    for (const { type, kind } of declared) {
      if (!accepted.has(type)) accepted.set(type, hasJson && kind !== "json" ? `${type};q=0.9` : type)
    }
  }
  return [...accepted.values()].join(", ")
}

function checkFetchCanSend(method: string, hasBody: boolean): void {
  if (method === "TRACE" || method === "CONNECT") throw new TypeError(`fetch cannot send ${method}`)
  if (hasBody && (method === "GET" || method === "HEAD")) {
    throw new TypeError(`fetch cannot send a body with ${method}`)
  }
}
