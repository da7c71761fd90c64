import { stringify } from "./json.ts"
import { splitLines } from "./lines.ts"
import { sentValueOf } from "./scalars.ts"

export interface ServerSentEvent<Data = unknown> {
  /** Text is sent as it is, and anything else as JSON. */
  data?: Data | undefined
  event?: string | undefined
  id?: string | undefined
  retry?: number | undefined
}

/** An event to send. Its id may be a number, and arrives as text. */
export interface OutgoingEvent<Data = unknown> extends Omit<ServerSentEvent<Data>, "id"> {
  id?: string | number | undefined
}

const FIELDS: readonly string[] = ["event", "id", "retry", "data"]

/** Whether an item with these properties is a whole event. Any other item is an event's data. */
export function describesEvent(names: readonly string[]): boolean {
  return names.every((name) => FIELDS.includes(name)) && (names.includes("data") || names.includes("retry"))
}

/** Throws where a field would break out of its line. */
export function formatEvent({ event, id, retry, data }: OutgoingEvent): string {
  let text = ""
  for (const [name, value] of Object.entries({ event, id, retry })) {
    if (value === undefined || value === null) continue
    if (/[\r\n\0]/.test(String(value))) throw new TypeError(`an event's ${name} must be one line`)
    text += `${name}: ${value}\n`
  }
  if (data === undefined) return `${text}\n`
  const value = sentValueOf(data)
  const lines = (typeof value === "string" ? value : stringify(value)).split(/\r\n|\r|\n/)
  return `${text}data: ${lines.join("\ndata: ")}\n\n`
}

/**
 * Returns a function that takes the next piece of a stream and gives the events that it completes. As in the
 * WHATWG's rules, a frame without data is no event, and an id holds until the next one.
 */
export function createEventParser(): (chunk: string) => ServerSentEvent<string>[] {
  const linesOf = splitLines()
  let frame: ServerSentEvent<string> = {}
  return (chunk) => {
    const events: ServerSentEvent<string>[] = []
    for (const line of linesOf(chunk)) {
      if (line !== "") addField(frame, line)
      else {
        if (frame.data !== undefined) events.push(frame)
        frame = frame.id === undefined ? {} : { id: frame.id }
      }
    }
    return events
  }
}

function addField(frame: ServerSentEvent<string>, line: string): void {
  const colon = line.indexOf(":")
  const name = colon < 0 ? line : line.slice(0, colon)
  const value = line.slice(name.length + 1).replace(/^ /, "")
  if (name === "data") frame.data = frame.data === undefined ? value : `${frame.data}\n${value}`
  else if (name === "retry" && /^\d+$/.test(value)) frame.retry = Number(value)
  else if (name === "event" || (name === "id" && !value.includes("\0"))) {
    if (value === "") delete frame[name]
    else frame[name] = value
  }
}
