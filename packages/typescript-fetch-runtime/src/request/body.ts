import { stringify } from "@routewright/typescript-common-runtime/wire"
import type { Call, EncodedBody } from "../call.ts"
import { mediaIn, type SettledMedia } from "../descriptor.ts"
import { findMedia } from "../media.ts"
import type { AnyInput } from "../types.ts"
import { headerParameter } from "./headers.ts"

/** Undefined where `contentType` is none of those declared. A Content-Type parameter chooses too, if it can. */
export function chooseMedia(call: Call, input: AnyInput): SettledMedia | undefined {
  const declared = mediaIn(call.operation.body)
  if (input.contentType !== undefined) return findMedia(call, declared, input.contentType)
  const parameter = headerParameter(input, "content-type")
  return (parameter && findMedia(call, declared, parameter)) || declared[0]
}

export async function encodeBody(call: Call, input: AnyInput): Promise<EncodedBody | undefined> {
  const { body, contentType = headerParameter(input, "content-type") } = input
  const declared = call.operation.body
  if (declared === undefined || body === undefined) return undefined
  const media = chooseMedia(call, input)
  if (!media) {
    const types = mediaIn(declared).map(({ type }) => type)
    throw new TypeError(`contentType must be one of ${types.join(", ")}`)
  }

  const type =
    [contentType, media.type].find((it) => it && !it.includes("*")) ??
    call.abilities.typeWithin?.(media, body) ??
    media.type
  const isWritten = body instanceof Blob && media.kind !== "bytes" && media.kind !== "multipart"
  if (isWritten) return { type, content: body }
  return (
    call.abilities[`${media.kind}Writer`]?.(body, type, media, call.abilities) ?? {
      type,
      content: stringify(body),
    }
  )
}
