import { type MediaKind, mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import type { Encoding } from "../../input/model.ts"
import type { OpenApiVersion } from "../../references/description.ts"
import { dereference, descendantsOf } from "../analysis.ts"
import { annotate, replace } from "../construct.ts"
import type { BinarySchema, Schema } from "../model.ts"
import { isTypeless, statedPartOf } from "../unstated.ts"

export interface SchemaUse {
  readonly schema: Schema
  readonly kind: MediaKind
  readonly encoding?: ReadonlyMap<string, Encoding>
}

/** Decides which schemas stand for files. That depends on the kinds of body that use them. */
export function settleBinary(
  schemas: ReadonlySet<Schema>,
  uses: readonly SchemaUse[],
  version: OpenApiVersion,
): void {
  const usedAs = (...kinds: MediaKind[]) => uses.filter((it) => kinds.includes(it.kind))
  const within = (...kinds: MediaKind[]) => descendantsOf(usedAs(...kinds).map((it) => it.schema))
  if (version !== "3.0") markUntypedParts(usedAs("multipart"), schemas)
  const parts = within("multipart")
  const written = markByMediaType(parts)
  const wholeBodies = within("bytes")
  for (const part of parts) {
    if (part.kind === "binary") part.isPart = !wholeBodies.has(part)
  }
  if (![...schemas, ...parts].some((schema) => schema.kind === "binary")) return

  // JSON, XML and forms cannot hold a file, so there `format: binary` is a string. A schema that is also used
  // for a file admits both.
  for (const schema of within("json", "json-lines", "events", "form", "xml")) {
    if (schema.kind !== "binary") continue
    const lengths = { minLength: schema.minLength, maxLength: schema.maxLength }
    const branches = [{ kind: "binary", ...lengths }, written.get(schema) ?? { kind: "string", ...lengths }]
    const both = { kind: "union", exclusive: false, branches }
    Object.assign(schema, parts.has(schema) || wholeBodies.has(schema) ? both : { kind: "string" })
  }
}

function isRaw(mediaTypes: string): boolean {
  return mediaTypes.split(",").some((it) => mediaKindOf(it) === "bytes")
}

/**
 * From OpenAPI 3.1, a multipart property without a type is a file, unless its `encoding` makes it text. That
 * holds for one body only, so a component that is also used in another way is copied first.
 */
function markUntypedParts(bodies: readonly SchemaUse[], schemas: ReadonlySet<Schema>): void {
  const plans = bodies.flatMap(({ schema, encoding }) => {
    const form = dereference(schema)
    if (form.kind !== "object") return []
    const files = [...form.properties].flatMap(([name, part]) => {
      const { contentType = "application/octet-stream", style } = encoding?.get(name) ?? {}
      const file = style === undefined && isRaw(contentType) && untypedAsFile(part)
      return file ? [[name, file] as const] : []
    })
    const properties = new Map([...form.properties, ...files])
    return files.length > 0
      ? [{ schema, form, properties, names: JSON.stringify(files.map(([it]) => it)) }]
      : []
  })
  if (plans.length === 0) return

  const namesAt = new Map(plans.map((it) => [it.schema, it.names]))
  const references = [...schemas]
    .filter((it) => it.kind === "ref")
    .map((it) => [it, dereference(it)] as const)
  for (const { schema, form, properties, names } of plans) {
    const isShared = references.some(([it, target]) => target === form && namesAt.get(it) !== names)
    if (!isShared) form.properties = properties
    else if (schema !== form) replace(schema, annotate({ ...form, properties }, schema))
  }
}

/**
 * Turns parts whose `contentMediaType` is not text into files. Returns the earlier form of each that said
 * more than "a string of this length", for bodies that hold it as text.
 */
function markByMediaType(parts: Iterable<Schema>): Map<Schema, Schema> {
  const written = new Map<Schema, Schema>()
  for (const part of parts) {
    const isFile = part.contentMediaType !== undefined && isRaw(part.contentMediaType)
    if (!isFile || !(part.kind === "string" || saysOnlyLengths(part))) continue
    if (part.kind !== "string" || part.patterns || part.formats) written.set(part, { ...part })
    replace(part, annotate(bytesOf(part), part))
  }
  return written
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

/** Whether a schema has no `type` and at most limits a length. That is how OpenAPI 3.1 describes raw data. */
export function saysOnlyLengths(schema: Schema): boolean {
  if (!isTypeless(schema)) return schema.kind === "any"
  const stated = statedPartOf(schema)
  return stated.kind === "string" && !stated.patterns && !stated.formats
}
