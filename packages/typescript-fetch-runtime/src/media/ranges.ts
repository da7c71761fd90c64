import { type MediaKind, matchMediaType } from "@routewright/typescript-common-runtime/wire"
import type { SettledMedia } from "../descriptor.ts"

const TYPE_FOR_RANGE: Partial<Record<MediaKind, string>> = {
  json: "application/json",
  text: "text/plain",
  xml: "application/xml",
  multipart: "multipart/form-data",
}

/** A request cannot be sent as a range such as `image/*`. */
export function typeWithin({ type: range, kind }: SettledMedia, body: unknown): string {
  const own = (kind === "bytes" || body instanceof Blob) && Object(body).type
  const type = [own, TYPE_FOR_RANGE[kind], "application/octet-stream"].find(
    (it) => it && matchMediaType([range], it),
  )
  if (!type) throw new TypeError(`contentType, or the type of the Blob, must be a media type within ${range}`)
  return type
}
