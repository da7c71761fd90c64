// What a value must satisfy beyond its schema, because of where it is sent: a header cannot hold a line
// break.
import type { Content, Parameter } from "@routewright/core"
import { isEntries } from "@routewright/typescript-common-runtime/schema"
import { delimiterOf, isXml, matchMediaType } from "@routewright/typescript-common-runtime/wire"
import { isStructure } from "./structures.ts"
import type { Wish } from "./values.ts"

/** For a parameter or a response's header. */
export function parameterWish(parameter: Parameter): Wish {
  const { name, examples, content } = parameter
  if (content?.kind === "json") return { name, examples }
  return { name, examples, isText: true, accepts: (value) => fitsStyle(value, parameter) }
}

/** For a body, or one item of a stream. */
export function contentWish({ kind, mediaType, examples = [] }: Content): Wish {
  if (kind === "text" && isXml(mediaType))
    return { examples: [...examples, { value: "<example/>" }], isText: true }
  if (kind === "form" || kind === "multipart") return { examples, isText: true, accepts: isEntries }
  return { examples, isText: kind !== "json" && kind !== "json-lines" && kind !== "events" }
}

function fitsStyle(value: unknown, { in: place, style, content }: Parameter): boolean {
  if (content || style === "deepObject") return true
  const pieces = isStructure(value) ? Object.values(value) : [value]
  if (pieces.some((piece) => typeof piece === "object")) return false
  const texts = pieces.map(String)
  if (isStructure(value) && texts.some((text) => text.includes(delimiterOf(style)))) return false
  if (place === "header") return texts.every((text) => /^[!-~](?:[ -~]*[!-~])?$/.test(text))
  return place !== "path" || texts.every((text) => !/(?:^|\/)\.{0,2}(?:\/|$)/.test(text))
}

type Media = Pick<Content, "mediaType" | "kind">

const STAND_INS = { json: "application/json", text: "text/plain", bytes: "application/octet-stream" }

/** The media type to send for one of `all`, which may be a range such as `image/*`. */
export function mediaTypeFor(
  { mediaType, kind }: Media,
  all: readonly Media[] = [{ mediaType, kind }],
): string {
  if (!mediaType.includes("*")) return mediaType
  const declared = all.map((it) => it.mediaType)
  const usual = [Reflect.get(STAND_INS, kind) ?? [], "image/png", "text/plain"].flat()
  return (
    usual.find((type) => matchMediaType(declared, type) === mediaType) ??
    mediaType.replace(/^\*\//, "application/").replaceAll("*", "example")
  )
}
