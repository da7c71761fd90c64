import { essenceOf } from "@routewright/typescript-common-runtime/wire"
import { didYouMean } from "../../diagnostics/suggest.ts"
import { ONE_PART } from "../../loaders/one-part.ts"
import type { Located } from "../../location.ts"
import { objectsOf } from "../../schema/analysis.ts"
import { NEVER } from "../../schema/construct.ts"
import type { Schema } from "../../schema/model.ts"
import { entriesOf, extensionsOf, field, fieldsOf, flagOf, isObject, textOf } from "../../values.ts"
import { type Context, follow } from "../context.ts"
import type { Content, Encoding } from "../model.ts"
import { styleOf } from "../parameters/styles.ts"
import { readExamples } from "./examples.ts"
import { type ContentUse, payloadOf } from "./payload.ts"

const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+[\t ]*(;[\t -~]*)?$/
const MERGE_PATCH = "application/merge-patch+json"

/** Reads the `content` of a body, a response or a parameter. */
export function readContent(owner: Located, context: Context, use: ContentUse): Content[] {
  const entries = new Map<string, Located>()
  for (const [key, entry] of entriesOf(field(owner, "content"))) {
    for (const mediaType of mediaTypesIn(key, entry, context)) {
      // A media type that was guessed from an invalid key never replaces one that the description spells out.
      if (mediaType === key || !entries.has(mediaType)) entries.set(mediaType, entry)
    }
  }
  return [...entries].map(([mediaType, entry]) => {
    const node = follow(entry, context)
    const { kind, schema, rootName } = payloadOf(mediaType, node, use, context)
    const encoding =
      kind === "form" || kind === "multipart" ? readEncodings(node, schema, context) : new Map()
    context.schemas.noteUse({ schema, kind, encoding })
    return {
      location: entry.location,
      mediaType,
      kind,
      schema,
      encoding,
      rootName,
      withoutDefaults: use === "request" && essenceOf(mediaType) === MERGE_PATCH,
      examples: readExamples(node, { kind }, context),
      extensions: extensionsOf(fieldsOf(node.value)),
    }
  })
}

/**
 * The media types that a key of `content` stands for. They end up in HTTP headers, so an invalid key is
 * reported and replaced by its likely meaning: `json` becomes `application/json`.
 */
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

function readEncodings(media: Located, schema: Schema, context: Context): Map<string, Encoding> {
  warnOfIgnored(media, ["prefixEncoding", "itemEncoding"], context)
  const encodings = new Map<string, Encoding>()
  for (const [property, node] of entriesOf(field(media, "encoding"))) {
    checkEncodingKey(property, node, schema, context)
    warnOfIgnored(node, ["headers", "encoding", "prefixEncoding", "itemEncoding"], context)
    const fields = fieldsOf(node.value)
    const contentType = textOf(fields.contentType)
    encodings.set(property, {
      contentType: contentType && /^[ -~]+$/.test(contentType) ? contentType : undefined,
      style: styleOf(fields, "query"),
      explode: flagOf(fields.explode),
      allowReserved: flagOf(fields.allowReserved),
      ...(fields[ONE_PART] === true && { onePart: true }),
    })
  }
  return encodings
}

function checkEncodingKey(key: string, { location }: Located, schema: Schema, { reporter }: Context): void {
  const objects = objectsOf(schema)
  const names = objects.flatMap((it) => [...it.properties.keys()])
  if (names.includes(key)) return
  const advice = didYouMean(key, names)
  const takesOthers = objects.some(
    (it) => it.patternProperties || (it.additionalProperties ?? NEVER).kind !== "never",
  )
  if (takesOthers && !advice) return
  const message = `The schema has no property \`${key}\`, so this encoding applies to nothing.`
  reporter.hint({ code: "unknown-encoding-key", message, advice, location })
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
