import {
  essenceOf,
  isSequence,
  isXml,
  type MediaKind,
  mediaKindOf,
} from "@routewright/typescript-common-runtime/wire"
import type { Located } from "../../location.ts"
import { annotationOf, dereference, isBareType, typesOf } from "../../schema/analysis.ts"
import type { Schema } from "../../schema/model.ts"
import { bytesOf, saysOnlyLengths } from "../../schema/settling/binary.ts"
import { statedPartOf } from "../../schema/unstated.ts"
import { field } from "../../values.ts"
import type { Context } from "../context.ts"
import type { Content } from "../model.ts"

/** The kind of object that has a `content` field. */
export type ContentUse = "request" | "response" | "parameter"

type Payload = Pick<Content, "kind" | "schema" | "rootName">

/** `lossy` is set if part of the written schema goes unenforced. */
type Choice = Payload & { readonly lossy?: boolean }

/** Types that never carry JSON, whatever their schema says. */
const NEVER_JSON =
  /^(image|audio|video|font|multipart)\/|[/+.-](octet-stream|pdf|g?zip|tar|yaml|cbor|msgpack|protobuf|json-seq)$/

/** Decides what a program holds for a media type and its schema. */
export function payloadOf(mediaType: string, media: Located, use: ContentUse, context: Context): Payload {
  const { schemas, reporter, idioms, holdsXmlAsObjects } = context
  const declared = mediaKindOf(mediaType)
  const whole = field(media, "schema")
  const item = field(media, "itemSchema")
  const warn = ({ location }: Located, message: string, advice?: string) =>
    reporter.warn({ code: "body-schema-not-enforced", message, advice, location, isGeneral: true })

  if (item.value !== undefined) {
    if (isSequence(declared)) {
      if (whole.value !== undefined) warn(whole, lossOf(declared, mediaType))
      return { kind: declared, schema: schemas.read(item) }
    }
    warn(item, `\`itemSchema\` is not enforced for \`${mediaType}\`, only for events and JSON Lines.`)
  }
  const written: Schema = whole.value === undefined ? { kind: "any" } : schemas.read(whole)
  // Types are implied only after all schemas are read, so look ahead to the type that this one will get.
  const meant = idioms.areFollowed ? statedPartOf(written) : written
  const canBeXml = use !== "parameter" && isXml(mediaType) && describesXml(meant)
  if (canBeXml && holdsXmlAsObjects) return { kind: "xml", schema: written, rootName: rootNameOf(written) }
  const { kind, schema, lossy } = choose(declared, essenceOf(mediaType), meant)
  const advice = canBeXml ? "`--xml-bodies objects` reads and writes it by its schema." : undefined
  if (lossy) warn(whole, lossOf(kind, mediaType), advice)
  return { kind, schema: schema === meant ? written : schema }
}

/**
 * Whether a schema describes the structure of an XML document. One that is empty, or a plain string or file,
 * means the document as text.
 */
function describesXml(schema: Schema): boolean {
  const types = typesOf(schema)
  if (dereference(schema).kind === "any" || types.has("binary")) return false
  return types.has("object") || types.has("array") || annotationOf(schema, "xml") !== undefined
}

/** A component's name before any renaming, also where the reference is made nullable. */
function rootNameOf(schema: Schema): string | undefined {
  if (schema.kind === "ref") return schema.target.name
  const rest = schema.kind === "union" ? schema.branches.filter((it) => it.kind !== "null") : []
  return rest.length === 1 && rest[0] ? rootNameOf(rest[0]) : undefined
}

function lossOf(kind: MediaKind, mediaType: string): string {
  if (isSequence(kind)) return "Each item of the stream is checked, but not what this says of the whole list."
  const held = kind === "text" ? "text" : "a Blob"
  return `The schema is not enforced for \`${mediaType}\`: the body is passed as ${held}.`
}

function choose(declared: MediaKind, essence: string, schema: Schema): Choice {
  const content = dereference(schema)
  if (declared === "json" && content.kind !== "binary") return { kind: declared, schema }
  const bytes: Choice = { kind: "bytes", schema: bytesOf(schema) }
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
      // Before OpenAPI 3.2, `type: string` was the way to declare a stream without describing its items.
      if (only("string")) return constrains(content) ? text : { kind: declared, schema: { kind: "any" } }
      if (content.kind !== "array") return { kind: declared, schema }
      return {
        kind: declared,
        schema: content.items ?? { kind: "any" },
        lossy: constrains({ ...content, items: undefined }),
      }
    default:
      if (saysOnlyLengths(content)) return bytes
      if (only("string"))
        return essence === "*/*" ? text : { ...bytes, lossy: constrains(withoutLengths(content)) }
      return NEVER_JSON.test(essence) ? { ...bytes, lossy: true } : { kind: "json", schema }
  }
}

function withoutLengths(schema: Schema): Schema {
  return schema.kind === "string" ? { ...schema, minLength: undefined, maxLength: undefined } : schema
}

/** Whether a schema says more than its type. */
function constrains(schema: Schema): boolean {
  return !(schema.kind === "union" ? schema.branches : [schema]).map(dereference).every(isBareType)
}
