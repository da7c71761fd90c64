import { isDeepStrictEqual } from "node:util"
import type { Content } from "@routewright/core"
import { isEntries } from "@routewright/typescript-common-runtime/schema"
import {
  createEventParser,
  describesEvent,
  type ServerSentEvent,
} from "@routewright/typescript-common-runtime/wire"
import type { Sources } from "./sources.ts"

/** Text that begins as an event stream does. */
const EVENT_STREAM = /^\s*(:.*\r?\n|(data|event|id|retry):)/

/** The last data of OpenAI's streams and of those modelled on them. Descriptions leave it out of their schemas. */
const DONE = "[DONE]"

/**
 * The items that an example stands for, or undefined where one is not valid. It may be the stream's text, one
 * item, or the list of them.
 */
export function streamOf(example: unknown, content: Content, sources: Sources): unknown[] | undefined {
  const valid = (item: unknown) => sources.values.valid(content.schema, item)
  if (typeof example === "string" && content.kind === "events" && EVENT_STREAM.test(example)) {
    const events = createEventParser()(`${example.trimStart()}\n\n`)
    return whole(events.map((event) => validEvent(event, content, sources)))
  }
  const lines = typeof example === "string" && content.kind === "json-lines" ? linesOf(example) : undefined
  const candidates = [lines, [example], Array.isArray(example) ? example : undefined]
  const items = candidates.map((it) => it && whole(it.map(valid))).find((it) => it !== undefined)
  return items?.map((item) => framed(item, content, sources))
}

/** An item as the mock's runtime sends it: for an event stream, the whole event. */
export function framed(item: unknown, content: Content, sources: Sources): unknown {
  if (content.kind !== "events") return item
  return isEntries(item) && holdsWholeEvents(content, item, sources) ? item : { data: item }
}

function holdsWholeEvents({ schema }: Content, item: object, { judge }: Sources): boolean {
  const names = judge.ruleOf(schema).shape.flatMap((it) => (it.type === "object" ? it.names : []))
  return describesEvent(names.length > 0 ? names : Object.keys(item))
}

/**
 * Checks one event of an example. It is sent as written, unless its data has properties that a reply must
 * drop.
 */
function validEvent(event: ServerSentEvent<string>, content: Content, sources: Sources): unknown {
  const { data: text = "" } = event
  if (text === DONE) return event
  const isWhole = holdsWholeEvents(content, {}, sources)
  for (const data of [parsed(text), text].filter((it) => it !== undefined)) {
    const valid = sources.values.valid(content.schema, isWhole ? { ...event, data } : data)
    if (valid === undefined) continue
    const sent: unknown = isWhole ? Object(valid).data : valid
    return isDeepStrictEqual(sent, data) ? event : { ...event, data: sent }
  }
  return undefined
}

function linesOf(text: string): unknown[] | undefined {
  return whole(
    text
      .trim()
      .split(/\s*\n\s*/)
      .map(parsed),
  )
}

export function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function whole(items: unknown[]): unknown[] | undefined {
  return items.includes(undefined) ? undefined : items
}
