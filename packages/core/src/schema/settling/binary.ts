import { type MediaKind, mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import { descendantsOf } from "../analysis.ts"
import type { Schema } from "../model.ts"

export interface Carriage {
  readonly schema: Schema
  readonly kind: MediaKind
}

/** Settles which schemas stand for files, which depends on the bodies that carry them. */
export function settleBinary(schemas: readonly Schema[], carried: readonly Carriage[]): void {
  const rootsOf = (...kinds: MediaKind[]) =>
    carried.filter((it) => kinds.includes(it.kind)).map((it) => it.schema)
  const parts = descendantsOf(rootsOf("multipart"))
  const wholeBodies = descendantsOf(rootsOf("bytes"))

  // From 3.1, a file is a part whose `contentMediaType` is not text.
  for (const part of parts) {
    const isRaw = part.contentMediaType !== undefined && mediaKindOf(part.contentMediaType) === "bytes"
    if (isRaw && (part.kind === "string" || part.kind === "any")) Object.assign(part, { kind: "binary" })
    if (part.kind === "binary") part.isPart = !wholeBodies.has(part)
  }

  if (!schemas.some((schema) => schema.kind === "binary")) return

  // Text cannot hold a file, so there the value is the string that the description also says it is.
  for (const schema of descendantsOf(rootsOf("json", "json-lines", "events", "form"))) {
    if (schema.kind !== "binary") continue
    const both = { kind: "union", exclusive: false, branches: [{ kind: "binary" }, { kind: "string" }] }
    Object.assign(schema, parts.has(schema) || wholeBodies.has(schema) ? both : { kind: "string" })
  }
}
