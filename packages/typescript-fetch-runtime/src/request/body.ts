import { stringify } from "@routewright/typescript-common-runtime/wire"
import type { Call, EncodedBody } from "../call.ts"
import type { SettledMedia } from "../descriptor.ts"
import type { AnyInput } from "../types.ts"
import { whileBuilding } from "./refusal.ts"

/** What the input's body is sent under, and as which type. Nothing where there is no body to send. */
export function chooseMedia(call: Call, input: AnyInput): [media: SettledMedia, type: string] | [] {
  const declared = call.operation.body
  if (!declared || input.body === undefined) return []
  return whileBuilding(call.operationId, () => call.abilities.mediaTypes.forRequest(call, declared, input))
}

export function encodeBody(
  { abilities }: Call,
  body: unknown,
  media: SettledMedia,
  type: string,
): EncodedBody | Promise<EncodedBody> {
  const isWritten = body instanceof Blob && media.kind !== "bytes" && media.kind !== "multipart"
  if (isWritten) return { type, content: body }
  return (
    abilities[`${media.kind}Writer`]?.(body, type, media, abilities) ?? { type, content: stringify(body) }
  )
}
