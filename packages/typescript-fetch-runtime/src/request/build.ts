import {
  formatScalar,
  joinPairs,
  membersOf,
  percentEncode,
} from "@routewright/typescript-common-runtime/wire"
import type { Call, Credentials } from "../call.ts"
import type { AnyInput, OutgoingRequest } from "../types.ts"
import { baseUrlOf } from "./base-url.ts"
import { chooseMedia, encodeBody } from "./body.ts"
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
  const [media, type = ""] = chooseMedia(call, input)
  const encoded = media && (await encodeBody(call, input.body, media, type))
  const body = abilities.fitToMethod ? abilities.fitToMethod(call, encoded) : encoded

  const url = receiver ? new URL(receiver.url) : baseUrlOf(call)
  if (!receiver) url.pathname = url.pathname.replace(/\/$/, "") + formatPath(call, input.params)
  addQuery(url, (abilities.formatQuery ?? formatPlainQuery)(input.query ?? {}, styles?.query))

  const headers = new Headers()
  const accepted = abilities.mediaTypes.accepted(Object.values(operation.responses ?? {}))
  if (accepted) setHeader(headers, "accept", accepted)
  mergeHeaders(headers, options.headers)
  abilities.addHeaders?.(call, headers, input.headers ?? {})
  abilities.addCookies?.(headers, input.cookies ?? {}, styles?.cookies)
  if (body?.type) setHeader(headers, "content-type", body.type)
  credentials?.addTo({ url, headers }, input)
  mergeHeaders(headers, call.callOptions.headers)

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
