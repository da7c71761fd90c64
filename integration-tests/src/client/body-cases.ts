import fc from "fast-check"
import {
  boolean,
  dateTime,
  deeplyMapped,
  int64,
  integer,
  type Kind,
  listOf,
  mapped,
  nested,
  number,
  objectOf,
  oneOf,
  text,
  withXml,
  word,
} from "./values.ts"

const FORM = "application/x-www-form-urlencoded"
const MULTIPART = "multipart/form-data"

const bytes = fc.uint8Array({ minLength: 1, maxLength: 40 })

const blob: Kind = { schema: {}, values: bytes.map((it) => new Blob([it])) }

const file: Kind = {
  schema: { type: "string", format: "binary" },
  values: fc
    // A server takes no folder from a file's name, and multipart cannot tell `%22` from a quote.
    .tuple(bytes, text(/[/\\%"\r\n\t.]/).values, fc.constantFrom("image/png", "text/csv"))
    .map(([content, name, type]) => new File([content], `${name}.bin`, { type })),
}

const fields = {
  name: text(),
  count: integer,
  price: number,
  on: boolean,
  tags: listOf(text()),
  details: nested,
}

// An event's lines may end in any way, and arrive ending in a line feed.
const eventText = text(/\r/)
const someEvent = objectOf({ data: eventText, event: text(/[\r\n]/), id: text(/[\r\n]/) })
// One without an id would arrive with that of the event before it.
const event: Kind = { ...someEvent, values: someEvent.values.map((it) => ({ id: "0", ...Object(it) })) }

const attribute = (kind: Kind) => withXml({ nodeType: "attribute" }, kind)
const document = withXml(
  { name: "order", namespace: "urn:shop" },
  objectOf({
    id: attribute(int64),
    label: attribute(text()),
    details: withXml({ namespace: "urn:details", prefix: "d" }, nested),
    lines: withXml({ nodeType: "element" }, listOf(withXml({ name: "line" }, mapped))),
    price: objectOf({ amount: withXml({ nodeType: "text" }, number), unit: attribute(word) }),
    note: objectOf({ html: withXml({ nodeType: "cdata" }, text()) }),
    events: listOf(oneOf(withXml({ name: "paid" }, dateTime), withXml({ name: "gift" }, boolean))),
  }),
)

export const BODY_CASES = [
  whole("JSON", "application/json", nested),
  whole("JSON text", "application/vnd.note+json", text()),
  whole("text", "text/plain", text()),
  whole("a number as text", "text/plain", number),
  whole("XML as text", "application/xml", text()),
  whole("XML as objects", "application/xml", document),
  whole("mapped JSON", "application/json", deeplyMapped),
  whole("an int64 as JSON", "application/json", int64),
  whole("an int64 as text", "text/plain", int64),
  whole("a date as text", "text/plain", dateTime),
  whole(
    "a mapped form",
    FORM,
    objectOf({ id: int64, words: listOf(word), at: dateTime, deep: deeplyMapped }),
  ),
  whole(
    "mapped multipart",
    MULTIPART,
    objectOf({ id: int64, cover: file, at: dateTime, deep: deeplyMapped }),
  ),
  items("mapped JSON Lines", "application/jsonl", deeplyMapped),
  items("events with mapped data", "text/event-stream", deeplyMapped),
  whole("bytes", "application/octet-stream", blob),
  whole("form", FORM, objectOf(fields)),
  whole("form with encodings", FORM, objectOf({ ...fields, codes: listOf(text(/\|/)) }), {
    name: { contentType: "application/json" },
    tags: { explode: false },
    codes: { style: "pipeDelimited" },
    details: { style: "deepObject", explode: true },
  }),
  whole(
    "form with objects in styles",
    FORM,
    objectOf({
      size: objectOf({ width: integer, unit: text() }),
      at: objectOf({ x: number, label: text() }),
    }),
    { size: { explode: true }, at: { explode: false } },
  ),
  whole(
    "multipart",
    MULTIPART,
    objectOf({ ...fields, cover: file, pages: listOf(file), lines: listOf(nested) }),
  ),
  whole("multipart with encodings", MULTIPART, objectOf({ ...fields, cover: file }), {
    name: { contentType: "application/json" },
    tags: { style: "form", explode: true },
    details: { style: "deepObject", explode: true },
    cover: { contentType: "image/png, text/csv" },
  }),
  whole(
    "multipart with files in objects",
    MULTIPART,
    objectOf({ pages: listOf(objectOf({ file, count: integer })) }),
  ),
  items("JSON Lines", "application/jsonl", nested),
  items("whole events", "text/event-stream", event),
  items("events with JSON data", "text/event-stream", nested),
]

function whole(title: string, mediaType: string, { schema, values }: Kind, encoding?: object) {
  return { title, mediaType, media: { schema, encoding }, values }
}

function items(title: string, mediaType: string, kind: Kind) {
  return { title, mediaType, media: { itemSchema: kind.schema }, values: listOf(kind).values }
}

/** A body with its files and streams read out, so that two can be compared. */
export async function comparable(value: unknown): Promise<unknown> {
  if (typeof value !== "object" || value === null || value instanceof Date) return value
  if (value instanceof Blob) {
    const content = [...new Uint8Array(await value.arrayBuffer())]
    return value instanceof File && value.name.endsWith(".bin")
      ? { name: value.name, type: value.type, content }
      : content
  }
  if (Symbol.asyncIterator in value || Array.isArray(value)) {
    const all: unknown[] = []
    for await (const item of value as AsyncIterable<unknown>) all.push(await comparable(item))
    return all
  }
  const entries = Object.entries(value).map(async ([name, member]) => [name, await comparable(member)])
  return Object.fromEntries(await Promise.all(entries))
}
