import { serializationOf } from "@routewright/typescript-common-runtime/wire"
import type { Incoming } from "../call.ts"
import type { DeclaredResponse } from "../descriptor.ts"
import { Faulty } from "../faulty.ts"
import { received } from "./body.ts"
import { parserFor } from "./formats/text-parser.ts"

/** The declared headers, each as its type. */
export function readHeaders(incoming: Incoming, declared: DeclaredResponse): object {
  const { parseHeader } = incoming.call.abilities
  const sent = incoming.response.headers
  const { "set-cookie": cookieType, ...types } = declared.headers ?? {}
  const entries = Object.entries(types).flatMap(([name, type]) => {
    const text = sent.get(name)
    if (text === null) return []
    const how = serializationOf(declared.styles, name)
    const parse = () =>
      parseHeader ? parseHeader(text, type, how, declared) : parserFor(declared).text(text, type)
    return [[name, Faulty.at([name], parse)]]
  })
  const headers = Object(
    received(incoming, Object.fromEntries(entries), declared.headersSchema, declared.convertHeaders),
  )
  // Cookies cannot be joined into one value, and a browser shows none, so no schema applies to them.
  return cookieType ? { ...headers, "set-cookie": sent.getSetCookie?.() ?? [] } : headers
}
