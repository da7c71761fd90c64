import type { Alternative, Shape } from "../../schema/library.ts"
import { writeKey } from "../../schema/values/value-type.ts"
import { exactNumber, hidesFraction } from "../../wire/json-numbers.ts"
import { parseBoolean, parseNumber } from "../../wire/scalars.ts"
import { isRecord } from "../values.ts"
import { type AlternativeOf, admits } from "./shapes.ts"

/** What a client sent, taken apart but not yet typed. */
export type Sent = string | SentForms

/**
 * The forms in which one sent value can be read: `1,2` is both a text and a list. The schema decides among
 * them.
 */
export interface SentForms {
  readonly text?: string | undefined
  readonly file?: Blob
  /** Already typed, and never converted. */
  readonly json?: unknown
  /** `json` is the whole value, and cannot be one item of it. */
  readonly isWhole?: true
  readonly items?: Sent[]
  readonly fields?: Map<string, Sent> | undefined
}

/** Results by node and shape. Without it, unions nested in unions would take exponential time. */
type Memo = Map<SentForms, Map<Shape, unknown>>

interface Candidate {
  readonly alternative: Alternative
  readonly value: unknown
  /** Lower is better. */
  readonly rank: number
}

// Ranks. Any text can be a string and any value a list of one, so those are the weakest evidence of what was
// meant.
const [TYPED, TEXT, STRETCHED, LAST] = [0, 1, 2, 3]

/** Gives `sent` the types of `shape`. What does not convert stays as it is, for the schema to report. */
export function convert(sent: Sent, shape: Shape, memo?: Memo): unknown {
  if (shape.length === 0) return untyped(sent)
  if (typeof sent === "string") {
    const only = shape.length === 1 ? shape[0] : undefined
    if (only?.type === "number") return toNumber(sent, only) ?? sent
    return only?.type === "string" || only?.type === "any"
      ? sent
      : choose({ text: sent }, shape, undefined, true)
  }
  if (memo === undefined) return choose(sent, shape, shape.length > 1 ? new Map() : undefined, true)
  const results = memo.get(sent) ?? new Map<Shape, unknown>()
  if (!results.has(shape)) memo.set(sent, results.set(shape, choose(sent, shape, memo, true)))
  return results.get(shape)
}

function choose(sent: SentForms, shape: Shape, memo: Memo | undefined, mayWrap: boolean): unknown {
  if (sent.file && admits(shape, "binary")) return sent.file
  const candidates: Candidate[] = []
  for (const alternative of shape) {
    if (isOfType(sent.json, alternative.type)) candidates.push({ alternative, value: sent.json, rank: TYPED })
    const value = readAs(alternative, sent, memo, mayWrap)
    if (value !== undefined) candidates.push({ alternative, value, rank: rankOf(alternative, sent) })
  }
  const [first] = candidates.sort((a, b) => a.rank - b.rank)
  if (first === undefined) return untyped(sent)
  const accepted = candidates.length > 1 && candidates.find((it) => it.alternative.accepts(it.value))
  return (accepted || first).value
}

/** Undefined where `sent` cannot be read as that type. */
function readAs(
  alternative: Alternative,
  sent: SentForms,
  memo: Memo | undefined,
  mayWrap: boolean,
): unknown {
  switch (alternative.type) {
    case "boolean":
      return parseBoolean(sent.text ?? "")
    case "number":
      return toNumber(sent.text ?? "", alternative)
    case "string":
      return sent.text
    case "null":
      return sent.text === "" || sent.text === "null" ? null : undefined
    case "binary":
      return sent.text === undefined ? undefined : new File([sent.text], "")
    case "object":
      return sent.fields && toObject(sent.fields, alternative, memo)
    case "array": {
      const items = sent.items ?? indexedItems(sent.fields)
      if (items) return items.map((item, index) => convert(item, alternative.item(index), memo))
      const isOneItem = mayWrap && !sent.isWhole && !sent.fields
      return isOneItem ? [choose(sent, alternative.item(0), memo, false)] : undefined
    }
    case "any":
      return untyped(sent)
  }
}

function toNumber(text: string, { isBig }: AlternativeOf<"number">): number | bigint | undefined {
  const value = parseNumber(text)
  if (!isBig || value === undefined) return value
  return hidesFraction(text) ? undefined : exactNumber(text)
}

function rankOf({ type }: Alternative, { text, items, fields }: SentForms): number {
  switch (type) {
    case "number":
      // Codes such as 007 and 12e4 would lose their spelling as numbers.
      return /^-?0\d|e/i.test(text ?? "") ? STRETCHED : TYPED
    case "array":
      return (items ? text === undefined || items.length > 1 : fields) ? TYPED : STRETCHED
    case "string":
    case "any":
      return TEXT
    case "binary":
      return STRETCHED
    case "null":
      return LAST
    default:
      return TYPED
  }
}

function isOfType(json: unknown, type: Alternative["type"]): boolean {
  if (json === null) return type === "null"
  if (typeof json === "bigint") return type === "number"
  return type === (Array.isArray(json) ? "array" : isRecord(json) ? "object" : typeof json)
}

function toObject(
  fields: Map<string, Sent>,
  object: AlternativeOf<"object"> | undefined,
  memo: Memo | undefined,
): object {
  const result = {}
  for (const [name, field] of fields)
    writeKey(result, name, convert(field, object?.property(name) ?? [], memo))
  return result
}

/**
 * Fields are a list only if their names count from 0 without a gap, so `a[999999]` cannot allocate a huge
 * one.
 */
function indexedItems(fields: Map<string, Sent> | undefined): Sent[] | undefined {
  if (fields === undefined || fields.size === 0) return undefined
  const items: Sent[] = []
  while (items.length < fields.size) {
    const item = fields.get(String(items.length))
    if (item === undefined) return undefined
    items.push(item)
  }
  return items
}

function untyped(sent: Sent): unknown {
  if (typeof sent === "string") return sent
  if (sent.file) return sent.file
  if (sent.json !== undefined) return sent.json
  if (sent.text !== undefined) return sent.text
  const items = sent.items ?? indexedItems(sent.fields)
  if (items) return items.map(untyped)
  return toObject(sent.fields ?? new Map(), undefined, undefined)
}
