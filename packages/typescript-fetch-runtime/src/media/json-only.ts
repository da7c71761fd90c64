import { essenceOf, isJson } from "@routewright/typescript-common-runtime/wire"
import type { MediaTypes } from "../call.ts"
import type { Content, Media } from "../descriptor.ts"

export function spelledOut(content: Content = []): Media[] {
  return content.map((entry) => (typeof entry === "string" ? { type: entry } : entry))
}

/** For an API in which every body is JSON, and a request has no choice of type. */
export const JSON_ONLY: MediaTypes = {
  accepted: (responses) =>
    [...new Set(responses.flatMap((it) => spelledOut(it.content).map(({ type }) => type)))].join(", "),
  forRequest(_call, declared) {
    const media = spelledOut(declared)[0] as Media
    return [{ ...media, kind: "json" }, media.type]
  },
  forResponse(_call, declared, sent) {
    const all = spelledOut(declared)
    const media = all.find(({ type }) => type === essenceOf(sent)) ?? all[0]
    return media && isJson(sent) ? { ...media, kind: "json" } : undefined
  },
}
