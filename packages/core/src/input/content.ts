import { essenceOf } from "@routewright/typescript-common-runtime/wire"
import type { Located } from "../location.ts"
import { entriesOf, field, fieldsOf, flagOf, isObject, textOf } from "../values.ts"
import { type Context, follow } from "./context.ts"
import type { Content, Encoding } from "./model.ts"
import { markFiles, payloadOf } from "./payload.ts"
import { styleOf } from "./styles.ts"

const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+[\t ]*(;[\t -~]*)?$/

/** Reads the `content` of a body, a response or a parameter. */
export function readContent(owner: Located, context: Context): Content[] {
  const entries = new Map<string, Located>()
  for (const [key, entry] of entriesOf(field(owner, "content"))) {
    for (const mediaType of mediaTypesIn(key, entry, context)) {
      // A guess never replaces a media type that is written.
      if (mediaType === key || !entries.has(mediaType)) entries.set(mediaType, entry)
    }
  }
  return [...entries].map(([mediaType, entry]) => {
    const node = follow(entry, context)
    const { kind, schema } = payloadOf(mediaType, node, context)
    const encoding = kind === "form" || kind === "multipart" ? readEncodings(node, context) : new Map()
    if (kind === "multipart" && context.description.version !== "3.0") markFiles(schema, encoding)
    context.schemas.carriedAs(schema, kind)
    return { location: entry.location, mediaType, kind, schema, encoding }
  })
}

/** A media type becomes a header, so whatever is not one gets replaced by its likely meaning. */
function mediaTypesIn(key: string, { location }: Located, { reporter }: Context): string[] {
  if (MEDIA_TYPE.test(key)) return [key]
  const listed = key.split(",").map((it) => it.trim())
  const guess = /json/i.test(key) ? "application/json" : "*/*"
  const meant = listed.every((it) => MEDIA_TYPE.test(it))
    ? listed
    : [MEDIA_TYPE.test(essenceOf(key)) ? essenceOf(key) : guess]
  const advice = `It is read as ${meant.map((it) => `\`${it}\``).join(" and ")}.`
  reporter.invalid({
    code: "invalid-media-type",
    message: `\`${key}\` is not a media type.`,
    advice,
    location,
  })
  return meant
}

function readEncodings(media: Located, context: Context): Map<string, Encoding> {
  warnOfIgnored(media, ["prefixEncoding", "itemEncoding"], context)
  const encodings = new Map<string, Encoding>()
  for (const [property, node] of entriesOf(field(media, "encoding"))) {
    warnOfIgnored(node, ["headers", "encoding", "prefixEncoding", "itemEncoding"], context)
    const fields = fieldsOf(node.value)
    const contentType = textOf(fields.contentType)
    encodings.set(property, {
      contentType: contentType && /^[ -~]+$/.test(contentType) ? contentType : undefined,
      style: styleOf(fields, "query"),
      explode: flagOf(fields.explode),
      allowReserved: flagOf(fields.allowReserved),
    })
  }
  return encodings
}

function warnOfIgnored(node: Located, keys: readonly string[], { reporter }: Context): void {
  for (const key of keys) {
    const { value, location } = field(node, key)
    if (value === undefined || (isObject(value) && Object.keys(value).length === 0)) continue
    reporter.warn({
      code: "encoding-not-enforced",
      message: `\`${key}\` is not enforced on the parts of a body.`,
      location,
    })
  }
}
