import { type MediaKind, mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import { dereference, descendantsOf } from "../analysis.ts"
import { annotate, replace } from "../construct.ts"
import type { BinarySchema, Schema } from "../model.ts"
import { isTypeless, statedPartOf } from "../unstated.ts"

export interface Carriage {
  readonly schema: Schema
  readonly kind: MediaKind
  /** For multipart: whether a part of this name is raw data where its schema does not say. */
  readonly rawParts?: ((name: string) => boolean) | undefined
}

/** Settles which schemas stand for files, which depends on the bodies that carry them. */
export function settleBinary(schemas: readonly Schema[], carried: readonly Carriage[]): void {
  const rootsOf = (...kinds: MediaKind[]) =>
    carried.filter((it) => kinds.includes(it.kind)).map((it) => it.schema)
  for (const { schema, rawParts } of carried) {
    if (rawParts) markUntypedParts(schema, rawParts)
  }
  const parts = descendantsOf(rootsOf("multipart"))
  const wholeBodies = descendantsOf(rootsOf("bytes"))

  // From 3.1, a file is a part whose `contentMediaType` is not text.
  for (const part of parts) {
    const isRaw = part.contentMediaType !== undefined && mediaKindOf(part.contentMediaType) === "bytes"
    if (isRaw && (part.kind === "string" || saysOnlyLengths(part)))
      replace(part, annotate(bytesOf(part), part))
    if (part.kind === "binary") part.isPart = !wholeBodies.has(part)
  }

  if (!schemas.some((schema) => schema.kind === "binary")) return

  // Text cannot hold a file, so there the value is the string that the description also says it is.
  for (const schema of descendantsOf(rootsOf("json", "json-lines", "events", "form"))) {
    if (schema.kind !== "binary") continue
    const { minLength, maxLength } = schema
    const branches = (["binary", "string"] as const).map((kind) => ({ kind, minLength, maxLength }))
    const both = { kind: "union", exclusive: false, branches }
    Object.assign(schema, parts.has(schema) || wholeBodies.has(schema) ? both : { kind: "string" })
  }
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

function markUntypedParts(schema: Schema, isRaw: (name: string) => boolean): void {
  const form = dereference(schema)
  if (form.kind !== "object") return
  form.properties = new Map(
    [...form.properties].map(([name, part]) => [name, (isRaw(name) && asFile(part)) || part]),
  )
}

function asFile(part: Schema): Schema | undefined {
  if (part.kind === "any" && part.contentMediaType === undefined) return { ...part, kind: "binary" }
  const items = part.kind === "array" && asFile(part.items ?? { kind: "any" })
  return items ? { ...part, items } : undefined
}
