import type { Alternative, Shape } from "../../schema/library.ts"
import { parseBoolean, parseNumber } from "../../wire/scalars.ts"
import { isRecord, setOwn } from "../values.ts"
import { type AlternativeOf, admits } from "./shapes.ts"

/** What a client sent, taken apart but not yet typed. */
export type Sent = string | Readings

/** The ways in which one thing that was sent can be read. The schema decides among them. */
export interface Readings {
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
type Memo = Map<Readings, Map<Shape, unknown>>

interface Candidate {
  readonly alternative: Alternative
  readonly value: unknown
  /** Lower is better. */
  readonly rank: number
}

// Any text can be a string and any value a list of one, so those say least about what the client meant.
const RANK = { typed: 0, string: 1, stretched: 2, null: 3 }

/** Gives `sent` the types of `shape`. What does not convert stays as it is, for the schema to report. */
export function convert(sent: Sent, shape: Shape, memo?: Memo): unknown {
  if (typeof sent === "string") {
    return shape.length === 1 && shape[0]?.type === "string"
      ? sent
      : choose({ text: sent }, shape, undefined, true)
  }
  if (memo === undefined) return choose(sent, shape, shape.length > 1 ? new Map() : undefined, true)
  const results = memo.get(sent) ?? new Map<Shape, unknown>()
  if (!results.has(shape)) memo.set(sent, results.set(shape, choose(sent, shape, memo, true)))
  return results.get(shape)
}

function choose(sent: Readings, shape: Shape, memo: Memo | undefined, mayWrap: boolean): unknown {
  const candidates: Candidate[] = []
  for (const alternative of shape) {
    const offer = (value: unknown, rank: number) => {
      if (value !== undefined) candidates.push({ alternative, value, rank })
    }
    if (alternative.type !== "binary" && isOfType(sent.json, alternative.type)) offer(sent.json, RANK.typed)
    switch (alternative.type) {
      case "boolean":
        offer(parseBoolean(sent.text ?? ""), RANK.typed)
        break
      case "number":
        // As a number, a code such as 007 would lose its zeros.
        offer(
          parseNumber(sent.text ?? ""),
          isPadded(sent.text) && admits(shape, "string") ? RANK.stretched : RANK.typed,
        )
        break
      case "object":
        offer(sent.fields && toObject(sent.fields, alternative, memo), RANK.typed)
        break
      case "array": {
        const items = sent.items ?? indexedItems(sent.fields)
        const isPlainlyList = sent.text === undefined || (items?.length ?? 0) > 1
        const converted = items?.map((item, index) => convert(item, alternative.item(index), memo))
        offer(converted, isPlainlyList ? RANK.typed : RANK.stretched)
        if (mayWrap && !sent.isWhole && !items && !sent.fields)
          offer([choose(sent, alternative.item(0), memo, false)], RANK.stretched)
        break
      }
      case "binary":
        if (sent.file) return sent.file
        if (sent.text !== undefined) offer(new File([sent.text], ""), RANK.stretched)
        break
      case "string":
        offer(sent.text, RANK.string)
        break
      case "null":
        if (sent.text === "" || sent.text === "null") offer(null, RANK.null)
        break
      case "any":
        offer(untyped(sent), RANK.string)
    }
  }
  if (candidates.length > 1) candidates.sort((a, b) => a.rank - b.rank)
  const accepted =
    candidates.length > 1 ? candidates.find((it) => it.alternative.accepts(it.value)) : undefined
  const chosen = accepted ?? candidates[0]
  return chosen ? chosen.value : untyped(sent)
}

function isPadded(text = ""): boolean {
  return /^-?0\d/.test(text)
}

function isOfType(json: unknown, type: Alternative["type"]): boolean {
  if (json === null) return type === "null"
  return type === (Array.isArray(json) ? "array" : isRecord(json) ? "object" : typeof json)
}

function toObject(
  fields: Map<string, Sent>,
  object: AlternativeOf<"object">,
  memo: Memo | undefined,
): object {
  const result = {}
  for (const [name, field] of fields) setOwn(result, name, convert(field, object.property(name), memo))
  return result
}

/** Fields are a list if their names count from 0 without a gap, so an index never decides a list's size. */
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
  return Object.fromEntries(Array.from(sent.fields ?? [], ([name, field]) => [name, untyped(field)]))
}
