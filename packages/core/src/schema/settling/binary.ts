import { type MediaKind, mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import type { Encoding } from "../../input/model.ts"
import type { OpenApiVersion } from "../../references/description.ts"
import { dereference, descendantsOf } from "../analysis.ts"
import { annotate, replace } from "../construct.ts"
import type { BinarySchema, Schema } from "../model.ts"
import { isTypeless, statedPartOf } from "../unstated.ts"

export interface Carriage {
  readonly schema: Schema
  readonly kind: MediaKind
  readonly encoding?: ReadonlyMap<string, Encoding>
}

/** Settles which schemas stand for files, which depends on the bodies that carry them. */
export function settleBinary(
  schemas: Iterable<Schema>,
  carried: readonly Carriage[],
  version: OpenApiVersion,
): void {
  const carriedAs = (...kinds: MediaKind[]) => carried.filter((it) => kinds.includes(it.kind))
  const within = (...kinds: MediaKind[]) => descendantsOf(carriedAs(...kinds).map((it) => it.schema))
  const parts = markFiles(carriedAs("multipart"), version)
  const wholeBodies = within("bytes")
  for (const part of parts) {
    if (part.kind === "binary") part.isPart = !wholeBodies.has(part)
  }
  if (![...schemas, ...parts].some((schema) => schema.kind === "binary")) return

  // Text cannot hold a file, so there the value is the string that the description also says it is.
  for (const schema of within("json", "json-lines", "events", "form", "xml")) {
    if (schema.kind !== "binary") continue
    const { minLength, maxLength } = schema
    const branches = (["binary", "string"] as const).map((kind) => ({ kind, minLength, maxLength }))
    const both = { kind: "union", exclusive: false, branches }
    Object.assign(schema, parts.has(schema) || wholeBodies.has(schema) ? both : { kind: "string" })
  }
}

/**
 * Decides which parts of multipart bodies are files without saying `format: binary`: those whose media type is
 * not text. It is their `contentMediaType`, or from 3.1 that of their `encoding` if they have no type.
 * Gives every schema of those bodies.
 */
function markFiles(bodies: readonly Carriage[], version: OpenApiVersion): Set<Schema> {
  const isRaw = (mediaTypes: string) => mediaTypes.split(",").some((it) => mediaKindOf(it) === "bytes")
  for (const { schema, encoding } of version === "3.0" ? [] : bodies) {
    const form = dereference(schema)
    if (form.kind !== "object") continue
    const properties = [...form.properties].map(([name, part]) => {
      const { contentType = "application/octet-stream", style } = encoding?.get(name) ?? {}
      return [name, (style === undefined && isRaw(contentType) && untypedAsFile(part)) || part] as const
    })
    form.properties = new Map(properties)
  }
  const parts = descendantsOf(bodies.map((it) => it.schema))
  for (const part of parts) {
    const isFile = part.contentMediaType !== undefined && isRaw(part.contentMediaType)
    if (isFile && (part.kind === "string" || saysOnlyLengths(part)))
      replace(part, annotate(bytesOf(part), part))
  }
  return parts
}

function untypedAsFile(part: Schema): Schema | undefined {
  if (part.kind === "any" && part.contentMediaType === undefined) return { ...part, kind: "binary" }
  const items = part.kind === "array" && untypedAsFile(part.items ?? { kind: "any" })
  return items ? { ...part, items } : undefined
}

/** A string that travels as raw data. Its lengths then count bytes. */
export function bytesOf(schema: Schema): BinarySchema {
  const content = dereference(statedPartOf(schema))
  const branches = content.kind === "union" ? content.branches : [content]
  const [only, ...others] = branches.map(dereference).filter((it) => it.kind !== "null")
  if (others.length > 0 || (only?.kind !== "binary" && only?.kind !== "string")) return { kind: "binary" }
  return { kind: "binary", minLength: only.minLength, maxLength: only.maxLength }
}

/** From 3.1, raw data is a schema without `type`, which may still bound its size. */
export function saysOnlyLengths(schema: Schema): boolean {
  if (!isTypeless(schema)) return schema.kind === "any"
  const stated = statedPartOf(schema)
  return stated.kind === "string" && !stated.patterns && !stated.formats
}
