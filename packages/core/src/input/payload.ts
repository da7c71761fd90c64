import {
  essenceOf,
  isSequence,
  type MediaKind,
  mediaKindOf,
} from "@routewright/typescript-common-runtime/wire"
import type { Located } from "../location.ts"
import { dereference, isBareType, typesOf } from "../schema/analysis.ts"
import type { Schema } from "../schema/model.ts"
import { field } from "../values.ts"
import type { Context } from "./context.ts"
import type { Content } from "./model.ts"

type Payload = Pick<Content, "kind" | "schema">

/** A payload, and whether it leaves out something that the written schema says. */
type Choice = Payload & { readonly lossy?: boolean }

/** Types that never carry JSON, whatever their schema says. */
const NEVER_JSON =
  /^(image|audio|video|font|multipart)\/|[/+.-](octet-stream|pdf|g?zip|tar|yaml|cbor|msgpack|protobuf|json-seq)$/

/** Decides what a program holds for a media type and its schema. */
export function payloadOf(mediaType: string, media: Located, { schemas, reporter }: Context): Payload {
  const declared = mediaKindOf(mediaType)
  const whole = field(media, "schema")
  const item = field(media, "itemSchema")
  const warn = ({ location }: Located, message: string) =>
    reporter.warn({ code: "body-schema-not-enforced", message, location })

  if (item.value !== undefined) {
    if (isSequence(declared)) {
      if (whole.value !== undefined) warn(whole, lossOf(declared, mediaType))
      return { kind: declared, schema: schemas.read(item) }
    }
    warn(item, `\`itemSchema\` is not enforced for \`${mediaType}\`, only for events and JSON Lines.`)
  }
  const written: Schema = whole.value === undefined ? { kind: "any" } : schemas.read(whole)
  const { kind, schema, lossy } = choose(declared, essenceOf(mediaType), written)
  if (lossy) warn(whole, lossOf(kind, mediaType))
  return { kind, schema }
}

function lossOf(kind: MediaKind, mediaType: string): string {
  if (isSequence(kind)) return "Each item of the stream is checked, but not what this says of the whole list."
  const held = kind === "text" ? "text" : "a Blob"
  return `The schema is not enforced for \`${mediaType}\`: the body is passed as ${held}.`
}

function choose(declared: MediaKind, essence: string, schema: Schema): Choice {
  const content = dereference(schema)
  const bytes: Choice = { kind: "bytes", schema: { kind: "binary" } }
  if (declared === "json") return content.kind === "binary" ? bytes : { kind: declared, schema }
  const types = [...typesOf(schema)].filter((type) => type !== "null")
  const only = (...allowed: typeof types) => types.length > 0 && types.every((type) => allowed.includes(type))
  const anything = content.kind === "any"
  const text: Choice = { kind: "text", schema }
  if (only("binary")) return bytes

  switch (declared) {
    case "text":
      return only("string", "number", "boolean")
        ? text
        : { kind: "text", schema: { kind: "string" }, lossy: !anything }
    case "form":
    case "multipart":
      if (types.includes("object")) return { kind: declared, schema }
      return declared === "form" && only("string") ? text : { ...bytes, lossy: true }
    case "events":
    case "json-lines":
      // Before 3.2, a bare string is how a stream is written whose items are not described.
      if (only("string")) return constrains(content) ? text : { kind: declared, schema: { kind: "any" } }
      if (content.kind !== "array") return { kind: declared, schema }
      return {
        kind: declared,
        schema: content.items ?? { kind: "any" },
        lossy: constrains({ ...content, items: undefined }),
      }
    default:
      if (anything) return bytes
      if (only("string")) return essence === "*/*" ? text : { ...bytes, lossy: constrains(content) }
      return NEVER_JSON.test(essence) ? { ...bytes, lossy: true } : { kind: "json", schema }
  }
}

/** From 3.1, a part that has no type is a file, unless its `encoding` makes it text or JSON. */
export function markFiles(schema: Schema, encoding: Content["encoding"]): void {
  const form = dereference(schema)
  if (form.kind !== "object") return
  const parts = [...form.properties].map(([name, part]) => {
    const { contentType = "application/octet-stream", style } = encoding.get(name) ?? {}
    const isRaw = style === undefined && contentType.split(",").some((it) => mediaKindOf(it) === "bytes")
    return [name, (isRaw && asFile(part)) || part] as const
  })
  form.properties = new Map(parts)
}

function asFile(part: Schema): Schema | undefined {
  if (part.kind === "any" && part.contentMediaType === undefined) return { ...part, kind: "binary" }
  const items = part.kind === "array" && asFile(part.items ?? { kind: "any" })
  return items ? { ...part, items } : undefined
}

/** Whether a schema says more than its type. */
function constrains(schema: Schema): boolean {
  return !(schema.kind === "union" ? schema.branches : [schema]).map(dereference).every(isBareType)
}
