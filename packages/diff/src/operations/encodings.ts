import {
  ANY,
  allOf,
  anyOf,
  type Content,
  dereference,
  describeEncoding,
  having,
  isDropped,
  objectsOf,
  type Schema,
  type Side,
  typesOf,
} from "@routewright/core"
import {
  defaultExplode,
  essenceOf,
  matchMediaType,
  mediaKindOf,
  type Serialization,
  serializationOf,
} from "@routewright/typescript-common-runtime/wire"
import { contentWish, Values } from "@routewright/values"
import type { Severity } from "../change.ts"
import { both, isInBoth, partiesOf, type Versions } from "../versions.ts"
import { listed, quoted } from "../wording.ts"
import {
  EXPLODED,
  evidenceOf,
  notationChange,
  notationOf,
  rewrittenType,
  SAMPLES,
  type ValueType,
} from "./notations.ts"
import type { Scope } from "./scope.ts"

/** A property of a form or of a multipart body, with its `encoding`. */
interface Field extends Serialization {
  readonly schema: Schema
  readonly isPart: boolean
}

const JSON_TYPE = "application/json"

export function compareEncodings(pair: Versions<Content>, whole: string, { side, report }: Scope): void {
  for (const name of new Set([...pair.before.encoding.keys(), ...pair.after.encoding.keys()])) {
    const fields = both(pair, (it) => fieldOf(it, name, side))
    if (!isInBoth(fields)) continue
    const finding = { code: "encoding-changed", subject: `${quoted(name)} in ${whole}`, at: pair }

    const type = rewrittenType(fields, side, fieldNotationOf)
    if (type && !isExempt(fields, type)) {
      const { sender } = partiesOf(pair, side)
      const sample = allOf([having(name, SAMPLES[type]), sender.schema])
      const evidence = evidenceOf(new Values({ side }).fitting(sample, contentWish(sender)), whole, side)
      const says = notationChange(both(fields, (it) => fieldNotationOf(it, type)))
      report({ ...finding, severity: "breaking", says, evidence })
    } else for (const it of partTypeChanges(fields, side)) report({ ...finding, ...it })

    const { sender, receiver } = partiesOf(fields, side)
    if (sender.allowReserved === receiver.allowReserved || sender.isPart) continue
    const says = `may ${fields.after.allowReserved ? "now" : "no longer"} hold reserved characters unescaped`
    report({ ...finding, severity: receiver.allowReserved ? "compatible" : "possible", says })
  }
}

function fieldOf(content: Content, name: string, side: Side): Field | undefined {
  const schemas = objectsOf(content.schema)
    .flatMap((it) => it.properties.get(name) ?? [])
    .filter((it) => !isDropped(it, side))
  if (schemas.length === 0) return undefined
  const isPart = content.kind === "multipart"
  return { ...serializationOf(describeEncoding(content), name), schema: anyOf(schemas), isPart }
}

/** Whether two notations differ only in name. */
function isExempt({ before, after }: Versions<Field>, type: ValueType): boolean {
  // A file is a part of its own in every style.
  if (holdsFiles(before) && holdsFiles(after)) return true
  const notations = [before, after].map((it) => fieldNotationOf(it, type))
  // Versions of OpenAPI disagree on whether a form's object is JSON or exploded by default.
  const isUnstated = (it: Field) => !it.isPart && !it.style && !it.contentType
  return type === "object" && notations.includes(EXPLODED) && [before, after].some(isUnstated)
}

function fieldNotationOf({ style, explode, contentType, onePart, isPart }: Field, type: ValueType): string {
  if (style)
    return notationOf(
      { in: "query", style, explode: explode ?? defaultExplode(style), content: undefined },
      type,
    )
  if (type === "array") return onePart ? "one part" : EXPLODED
  // A part names its own media type, so the receiver can tell how it is written.
  const mediaType = isPart || !contentType ? undefined : essenceOf(contentType)
  const isJson = mediaType !== undefined && mediaKindOf(mediaType) === "json"
  if (type === "object") return isJson ? JSON_TYPE : (mediaType ?? JSON_TYPE)
  return isJson && type === "string" ? JSON_TYPE : "plain"
}

/** The media types that a part has gained and lost. Only those of a file are enforced. */
function partTypeChanges(fields: Versions<Field>, side: Side): { severity: Severity; says: string }[] {
  const { sender, receiver } = partiesOf(fields, side)
  // A default follows the schema, whose change is reported by itself.
  if (!sender.isPart || !receiver.isPart || sender.contentType === receiver.contentType) return []
  const types = both(fields, partTypesOf)
  const refused = holdsFiles(sender) && holdsFiles(receiver) ? "breaking" : "possible"
  return (["before", "after"] as const).flatMap((version) => {
    const others = types[version === "before" ? "after" : "before"]
    const own = types[version].filter((it) => matchMediaType(others, it) === undefined)
    if (own.length === 0) return []
    return {
      severity: fields[version] === sender ? refused : "compatible",
      says: `may ${version === "after" ? "now" : "no longer"} be ${listed(own.map(quoted), "or")}`,
    }
  })
}

function partTypesOf(field: Field): string[] {
  const stated = field.contentType?.split(",").map(essenceOf)
  if (holdsFiles(field)) return !stated || stated.includes("application/octet-stream") ? ["*/*"] : stated
  const types = typesOf(partOf(field))
  return stated ?? [types.has("object") || types.has("array") ? JSON_TYPE : "text/plain"]
}

function holdsFiles(field: Field): boolean {
  return field.isPart && typesOf(partOf(field)).has("binary")
}

/** The schema of one part: a list has a part for each item. */
function partOf({ schema, onePart }: Field): Schema {
  const itemsIn = (written: Schema): Schema => {
    const it = dereference(written)
    if (it.kind === "union") return anyOf(it.branches.map(itemsIn))
    return it.kind === "array" ? (it.items ?? ANY) : it
  }
  return onePart ? schema : itemsIn(schema)
}
