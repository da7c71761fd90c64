import { essenceOf, isXml, mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import type { Call, MediaTypes } from "../call.ts"
import type { Content, SettledMedia } from "../descriptor.ts"
import { spelledOut } from "./json-only.ts"

export const ANY_TYPE: MediaTypes = {
  /**
   * Lists every declared media type. If a response also comes as JSON, which is fully typed, that is
   * preferred.
   */
  accepted(responses) {
    const accepted = new Map<string, string>()
    for (const { content } of responses) {
      const declared = mediaIn(content)
      const hasJson = declared.some(({ kind }) => kind === "json")
      for (const { type, kind } of declared) {
        if (!accepted.has(type)) accepted.set(type, hasJson && kind !== "json" ? `${type};q=0.9` : type)
      }
    }
    return [...accepted.values()].join(", ")
  },

  /** The input's `contentType` chooses, or else a Content-Type parameter that matches a declared type. */
  forRequest(call, content, input) {
    const declared = mediaIn(content)
    const parameter: unknown = Object(input.headers)["content-type"]
    const asked = input.contentType ?? (typeof parameter === "string" ? parameter : undefined)
    const media = (asked && find(call, declared, asked)) || (input.contentType === undefined && declared[0])
    if (!media)
      throw new TypeError(`contentType must be one of ${declared.map(({ type }) => type).join(", ")}`)
    const type = [asked, media.type].find((it) => it && !it.includes("*"))
    return [{ ...media, parameter }, type ?? call.abilities.typeWithin?.(media, input.body) ?? media.type]
  },

  /** Servers often send `application/json` for a declared `+json` type, or a file's own type for bytes. */
  forResponse(call, content, sent) {
    const declared = mediaIn(content)
    const kinds = [isXml(sent) && "xml", mediaKindOf(sent), "bytes"]
    return find(call, declared, sent) ?? kinds.flatMap((kind) => declared.filter((it) => it.kind === kind))[0]
  },
}

function mediaIn(content: Content | undefined): SettledMedia[] {
  return spelledOut(content).map((media) => ({ ...media, kind: media.kind ?? mediaKindOf(media.type) }))
}

/** The one of `declared` that covers a media type most closely. */
function find(
  { abilities }: Call,
  declared: readonly SettledMedia[],
  type: string,
): SettledMedia | undefined {
  const match =
    abilities.closestDeclared?.(
      declared.map((media) => media.type),
      type,
    ) ?? essenceOf(type)
  return declared.find((media) => media.type === match)
}
